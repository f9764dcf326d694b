// A page whose address has a filter needs all of these, and no other page needs any.
export { impliedBy } from './implied';
export { describeMistake } from './mistakes';
export { parseFilter } from './parse';

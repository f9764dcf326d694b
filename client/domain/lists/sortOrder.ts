// Calendar apps order tasks by whole numbers. Each number stands for one rank, and the two sort
// alike, so a list has one order on both sides and a move renumbers no other task.
//
// A rank is a letter, a whole number in base 62, and a fraction. The letter gives the number's sign
// and length: `a` has one digit and `b` two, and `Z` and `Y` do the same below zero.

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const BASE = DIGITS.length;

/** Ranks that differ only in later digits of their fractions get the same number. */
const FRACTION_DIGITS = 2;
const STEP = BASE ** FRACTION_DIGITS;
/** A list's first task gets this, which leaves room for the small numbers that some apps use. */
const FIRST = 100_000_000;

export function sortOrderOf(rank: string): number {
  const isNegative = rank < 'a';
  const length = 1 + Math.abs(rank.charCodeAt(0) - (isNegative ? 'Z' : 'a').charCodeAt(0));
  const digits = rank.slice(1).padEnd(length + FRACTION_DIGITS, '0');
  const value = Array.from(digits.slice(0, length + FRACTION_DIGITS)).reduce(
    (sum, digit) => sum * BASE + DIGITS.indexOf(digit),
    0,
  );
  return lowestWith(length, isNegative) + value;
}

export function rankOf(sortOrder: number): string {
  const isNegative = sortOrder < FIRST;
  let length = 1;
  while (isNegative ? sortOrder < lowestWith(length, true) : sortOrder >= lowestWith(length + 1))
    length++;

  const value = sortOrder - lowestWith(length, isNegative);
  const digitAt = (place: number) => DIGITS.charAt(Math.floor(value / BASE ** place) % BASE);
  const digits = Array.from({ length: length + FRACTION_DIGITS }, (_, place) => digitAt(place))
    .reverse()
    .join('');
  const letter = String.fromCharCode(
    isNegative ? 'Z'.charCodeAt(0) - length + 1 : 'a'.charCodeAt(0) + length - 1,
  );
  return letter + digits.slice(0, length) + digits.slice(length).replace(/0+$/, '');
}

/** Returns the number of the lowest rank whose whole part has this length and sign. */
function lowestWith(length: number, isNegative = false): number {
  const ranksUpTo = (digits: number) => (BASE ** (digits + 1) - BASE) / (BASE - 1);
  return FIRST + STEP * (isNegative ? -ranksUpTo(length) : ranksUpTo(length - 1));
}

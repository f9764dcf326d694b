import { filterParser } from '../../domain/filter/parser';
import { deferred, type Deferred } from '../navigation/deferred';

/** A page whose address has a filter needs this and the parser, and no other page does. */
export const LazyFilterFaults: Deferred<{ filter: string }> = deferred(
  async () => (await Promise.all([import('./FilterFaults'), filterParser.load()]))[0].FilterFaults,
);

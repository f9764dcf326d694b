import { onDemand, type OnDemand } from '../onDemand';
import { repeatEngine } from '../repeats/occurrences';

/** The parser needs the repeat engine, to find a repeat's first date. */
export const quickAddParser: OnDemand<typeof import('./parse')> = onDemand(
  async () => (await Promise.all([import('./parse'), repeatEngine.load()]))[0],
);

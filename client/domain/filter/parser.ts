import { onDemand, type OnDemand } from '../onDemand';
import { quickAddParser } from '../quickAdd/parser';

/** The parser reads dates as quick add does, and so needs all that quick add needs. */
export const filterParser: OnDemand<typeof import('./language')> = onDemand(
  async () => (await Promise.all([import('./language'), quickAddParser.load()]))[0],
);

import { onDemand, type OnDemand } from '../onDemand';
import { quickAddParser } from '../quickAdd/parser';

/** Forms read phrases, so this brings the parser and the repeat engine: all that a change can need. */
export const formReader: OnDemand<typeof import('./readForm')> = onDemand(
  async () => (await Promise.all([import('./readForm'), quickAddParser.load()]))[0],
);

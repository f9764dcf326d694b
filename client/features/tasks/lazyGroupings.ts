import { onDemand, type OnDemand } from '../../domain/onDemand';

/** Only a page whose address names a grouping needs these. */
export const lazyGroupings: OnDemand<typeof import('./groupings')> = onDemand(
  () => import('./groupings'),
);

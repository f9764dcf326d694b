import { onDemand, type OnDemand } from '../onDemand';

export const quickAddParser: OnDemand<typeof import('./parse')> = onDemand(() => import('./parse'));

import type { ApiServices } from '../api/services';
import type { Metrics } from '../http/metrics';
import type { PageServices } from '../render/services';

/** Holds every part that the process shares. A lower layer declares just the parts it needs. */
export interface Services extends ApiServices, PageServices {
  metrics: Metrics | null;
}

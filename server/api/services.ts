import type { AccountServices } from '../accounts/services';
import type { Stores } from '../db/files/fileStore';
import type { DeliveryServices } from '../delivery/services';
import type { Feed } from '../live/changeHub';
import type { Sources } from '../queries/indexedReads';

/** The parts of the app that REST calls need. */
export interface ApiServices extends AccountServices, DeliveryServices, Stores, Sources {
  feed: Feed;
}

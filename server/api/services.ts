import type { AccountServices } from '../accounts/services';
import type { Stores } from '../db/files/fileStore';
import type { DeliveryServices } from '../delivery/services';
import type { ChangeHub } from '../live/changeHub';
import type { IndexedDatabase } from '../queries/lists/indexedReads';

export interface ApiServices extends AccountServices, DeliveryServices, Stores, IndexedDatabase {
  changeHub: ChangeHub;
}

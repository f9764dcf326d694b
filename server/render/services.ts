import type { AccountServices } from '../accounts/services';
import type { Stores } from '../db/files/fileStore';
import type { DeliveryServices } from '../delivery/services';
import type { IndexedDatabase } from '../queries/lists/indexedReads';

export interface PageServices extends DeliveryServices, AccountServices, Stores, IndexedDatabase {}

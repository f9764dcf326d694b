import type { AccountServices } from '../accounts/services';
import type { Stores } from '../db/files/fileStore';
import type { IndexedDatabase } from '../queries/indexedReads';

export interface PageServices extends AccountServices, Stores, IndexedDatabase {}

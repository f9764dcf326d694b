import type { AccountServices } from '../accounts/services';
import type { Stores } from '../db/files/fileStore';
import type { IndexedDatabase } from '../queries/indexedReads';

/** The parts of the app that pages and their forms need. */
export interface PageServices extends AccountServices, Stores, IndexedDatabase {}

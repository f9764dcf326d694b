export interface Problem {
  topic: string;
  text: string;
  remedy: string;
}

export interface ServerStatus {
  version: string;
  node: string;
  /** Names the engine, and for the embedded one its folder. */
  store: string;
  databaseBytes: number;
  attachmentBytes: number;
  /** PostgreSQL's disk cannot be seen from here. */
  freeBytes: number | null;
  lastBackupAt: string | null;
  hasMail: boolean;
  hasSignOn: boolean;
  problems: Problem[];
}

/** How far the data that one user may see has come. Every event of the stream carries all of it. */
export interface Versions {
  epoch: string;
  /** The `seq` of each project, by its id. */
  seqs: Record<string, number>;
  profileSeq: number;
}

/** A stream with nothing to say sends a `ping` this often, so that a dead one can be told. */
export const HEARTBEAT_MS = 20_000;

/** The projects that changed, came or went. After a restore, that is all of them. */
export function changedPids(before: Versions, after: Versions): string[] {
  return Object.keys({ ...before.seqs, ...after.seqs }).filter(
    (pid) => before.epoch !== after.epoch || before.seqs[pid] !== after.seqs[pid],
  );
}

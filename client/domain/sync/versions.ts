/** Says how far one user's data has come. Every event of the stream carries all these counters. */
export interface Versions {
  epoch: string;
  /** The `seq` of each project, by its id. */
  seqs: Record<string, number>;
  profileSeq: number;
}

/** An idle stream sends a `ping` this often, so that a client can tell when it has died. */
export const HEARTBEAT_MS = 20_000;

/** Returns the projects that changed, came or went. After a restore, that is all of them. */
export function changedPids(before: Versions, after: Versions): string[] {
  return Object.keys({ ...before.seqs, ...after.seqs }).filter(
    (pid) => before.epoch !== after.epoch || before.seqs[pid] !== after.seqs[pid],
  );
}

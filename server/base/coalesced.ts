/**
 * Returns a function that starts `work`, which must not reject. All calls made while it is running
 * share one further run.
 */
export function coalesced(work: () => Promise<unknown>): () => void {
  let [isRunning, isWanted] = [false, false];

  async function run() {
    isRunning = true;
    while (isWanted) {
      isWanted = false;
      await work();
    }
    isRunning = false;
  }

  return () => {
    isWanted = true;
    if (!isRunning) void run();
  };
}

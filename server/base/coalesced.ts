/** A trigger for `work`, which must not reject. Calls made while it runs share one further run. */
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

// Every title and every line of notes holds a word such as `t117` that is written only once, so
// wherever one turns up, it is known where it came from.

export const wordsIn = (text) => text.match(/\bt\d+\b/g) ?? [];

/** Remembers what each person was ever allowed to learn. Undo does not take that back. */
export class Secrets {
  #wordsByProject = new Map();
  /** A task whose creation was undone has left the model, but is still in its project's trash. */
  #homes = new Map();
  #known = new Map();

  /** A member may read the whole history of a project, but hears only of the tasks of their time. */
  note(world) {
    for (const { tid, pid, title, notes } of Object.values(world.tasks)) {
      const words = this.#wordsByProject.get(pid) ?? new Set();
      this.#wordsByProject.set(pid, words);
      for (const word of wordsIn(`${title} ${notes}`)) words.add(word);
      this.#homes.set(tid, pid);
    }
    for (const [tid, pid] of this.#homes)
      for (const who in world.projects[pid]?.roles) this.#knownTo(who).tids.add(tid);
    for (const { pid, roles } of Object.values(world.projects))
      for (const who in roles) this.#knownTo(who).pids.add(pid);
  }

  mayKnowWord(who, word) {
    return [...this.#knownTo(who).pids].some((pid) => this.#wordsByProject.get(pid)?.has(word));
  }

  mayKnowTask(who, tid) {
    return this.#knownTo(who).tids.has(tid);
  }

  #knownTo(who) {
    if (!this.#known.has(who)) this.#known.set(who, { pids: new Set(), tids: new Set() });
    return this.#known.get(who);
  }
}

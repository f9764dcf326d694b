import type { IndexedTask } from '../../../client/domain/lists/indexedTask';
import { byTaskOrder } from '../../../client/domain/lists/order';

/** Holds one project's part of the task index. */
export class ProjectIndex {
  /** The index holds every change to its project up to this `seq`. */
  seq = 0;
  private readonly byTid = new Map<string, IndexedTask>();
  private ordered: IndexedTask[] | null = null;
  /** Joins the words of all tasks, since one string is searched far faster than one per task. */
  private searchable: { text: string; ends: Uint32Array; indexedTasks: IndexedTask[] } | null =
    null;

  update(seq: number, changed: IndexedTask[], removed: string[]): void {
    for (const tid of removed) this.byTid.delete(tid);
    for (const indexed of changed) {
      if (indexed.deletedAt) this.byTid.delete(indexed.tid);
      else this.byTid.set(indexed.tid, indexed);
    }
    this.seq = seq;
    this.ordered = this.searchable = null;
  }

  /**
   * Returns the tasks outside the trash, in order. Given search terms, it keeps every task that has
   * them all, but may keep others too.
   */
  candidates(terms: string[] = []): readonly IndexedTask[] {
    const [longest] = terms.toSorted((a, b) => b.length - a.length);
    if (longest === undefined) return this.inOrder();

    const { text, ends, indexedTasks } = (this.searchable ??= this.joinWords());
    const found: IndexedTask[] = [];
    // The term's leading space is dropped, since a search for a common first character is slow.
    const letters = longest.slice(1);
    for (
      let index = 0, at = text.indexOf(letters);
      at >= 0;
      at = text.indexOf(letters, ends[index])
    ) {
      while ((ends[index] ?? Infinity) <= at) index++;
      const indexed = indexedTasks[index];
      if (indexed) found.push(indexed);
    }
    return found;
  }

  private inOrder(): IndexedTask[] {
    return (this.ordered ??= [...this.byTid.values()].sort(byTaskOrder));
  }

  private joinWords() {
    const indexedTasks = this.inOrder();
    let end = 0;
    return {
      indexedTasks,
      text: indexedTasks.map(({ words }) => words).join(''),
      ends: Uint32Array.from(indexedTasks, ({ words }) => (end += words.length)),
    };
  }
}

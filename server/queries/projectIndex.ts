import { byTaskOrder } from '../../client/domain/lists/order';
import type { IndexedTask } from '../../client/domain/lists/taskQuery';

/** One project's part of the task index. */
export class ProjectIndex {
  /** It holds every change up to this `seq` of its project. */
  seq = 0;
  private readonly byTid = new Map<string, IndexedTask>();
  private ordered: IndexedTask[] | null = null;
  /** All words as one string, which is searched many times faster than one string for each task. */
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

  /** The tasks outside the trash, in order. With terms, it leaves out some that lack one, but none that has all. */
  candidates(terms: string[] = []): readonly IndexedTask[] {
    const [longest] = terms.toSorted((a, b) => b.length - a.length);
    if (longest === undefined) return this.inOrder();

    const { text, ends, indexedTasks } = (this.searchable ??= this.joinWords());
    const found: IndexedTask[] = [];
    // Without its leading space, since a search for a common first character is slow.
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

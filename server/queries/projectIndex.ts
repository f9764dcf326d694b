import { byTaskOrder } from '../../client/domain/lists/order';
import type { Listing } from '../../client/domain/lists/taskQuery';

/** One project's part of the catalog. */
export class Shelf {
  /** It holds every change up to this `seq` of its project. */
  seq = 0;
  private readonly byTid = new Map<string, Listing>();
  private ordered: Listing[] | null = null;
  /** All words as one string, which is searched many times faster than one string for each task. */
  private searchable: { text: string; ends: Uint32Array; listings: Listing[] } | null = null;

  update(seq: number, changed: Listing[], removed: string[]): void {
    for (const tid of removed) this.byTid.delete(tid);
    for (const listing of changed) {
      if (listing.deletedAt) this.byTid.delete(listing.tid);
      else this.byTid.set(listing.tid, listing);
    }
    this.seq = seq;
    this.ordered = this.searchable = null;
  }

  /** The tasks outside the trash, in order. With terms, it leaves out some that lack one, but none that has all. */
  candidates(terms: string[] = []): readonly Listing[] {
    const [longest] = terms.toSorted((a, b) => b.length - a.length);
    if (longest === undefined) return this.inOrder();

    const { text, ends, listings } = (this.searchable ??= this.joinWords());
    const found: Listing[] = [];
    // Without its leading space, since a search for a common first character is slow.
    const letters = longest.slice(1);
    for (
      let index = 0, at = text.indexOf(letters);
      at >= 0;
      at = text.indexOf(letters, ends[index])
    ) {
      while ((ends[index] ?? Infinity) <= at) index++;
      const listing = listings[index];
      if (listing) found.push(listing);
    }
    return found;
  }

  private inOrder(): Listing[] {
    return (this.ordered ??= [...this.byTid.values()].sort(byTaskOrder));
  }

  private joinWords() {
    const listings = this.inOrder();
    let end = 0;
    return {
      listings,
      text: listings.map(({ words }) => words).join(''),
      ends: Uint32Array.from(listings, ({ words }) => (end += words.length)),
    };
  }
}

import type { Comment, Task } from '../rows';
import type { NamesWhere, Values } from '../tasks/fieldLists';
import { wordsIn } from './search';

/** An indexed task holds only what a query reads. `words` comes from `searchWordsOf`. */
export type IndexedTask = Values<NamesWhere<{ isIndexed: true }>> & { words: string };

const knownWords = new WeakMap<Task | Comment[], string>();

export function searchWordsOf(
  { descr, notes, labels }: Pick<Task, 'descr' | 'notes' | 'labels'>,
  comments: Pick<Comment, 'body'>[] = [],
): string {
  return [descr, notes, ...labels, ...comments.map(({ body }) => body)].map(wordsIn).join('\n');
}

export function wordsOf(source: Task | IndexedTask | Comment[]): string {
  if ('words' in source) return source.words;
  const words =
    knownWords.get(source) ??
    (Array.isArray(source)
      ? searchWordsOf({ descr: '', notes: '', labels: [] }, source)
      : searchWordsOf(source));
  knownWords.set(source, words);
  return words;
}

/** Leaves out the words of the comments, which a browser may not hold. */
export function ownWordsOf(task: Task | IndexedTask): string {
  return wordsOf(task)
    .split('\n', 2 + task.labels.length)
    .join('\n');
}

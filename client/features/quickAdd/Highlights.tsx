import type { ReactNode, Ref } from 'react';
import type { Phrase } from '../../domain/quickAdd/fields';
import styles from './AddTask.module.css';

interface Props {
  ref: Ref<HTMLDivElement>;
  text: string;
  phrases: Phrase[];
}

/** Renders an invisible copy of the text behind the input, of which only the highlights show. */
export function Highlights({ ref, text, phrases }: Props): ReactNode {
  const endOf = (phrase?: Phrase) => (phrase ? phrase.start + phrase.text.length : 0);
  return (
    <div ref={ref} className={styles.backdrop} dir="auto" aria-hidden>
      {phrases.flatMap((phrase, index) => [
        text.slice(endOf(phrases[index - 1]), phrase.start),
        <mark key={phrase.start}>{phrase.text}</mark>,
      ])}
      {phrases.length > 0 && text.slice(endOf(phrases.at(-1)))}
    </div>
  );
}

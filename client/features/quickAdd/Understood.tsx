import type { ReactNode, Ref } from 'react';
import { formatDue, formatTime, type Calendar } from '../../domain/dates/wording';
import type { Fields, Phrase } from '../../domain/quickAdd/fields';
import { describeRepeat } from '../../domain/repeats/wording';
import { capitalized, quote } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { withIcon } from '../../ui/Icon';
import styles from './AddTask.module.css';

interface HighlightProps {
  ref: Ref<HTMLDivElement>;
  text: string;
  matches: Phrase[];
}

/** Renders an invisible copy of the text behind the input, of which only the highlights show. */
export function Highlights({ ref, text, matches }: HighlightProps): ReactNode {
  const endOf = (match?: Phrase) => (match ? match.start + match.text.length : 0);
  return (
    <div ref={ref} className={styles.backdrop} dir="auto" aria-hidden>
      {matches.flatMap((match, index) => [
        text.slice(endOf(matches[index - 1]), match.start),
        <mark key={match.start}>{match.text}</mark>,
      ])}
      {matches.length > 0 && text.slice(endOf(matches.at(-1)))}
    </div>
  );
}

/** Says what each phrase was taken for. A click keeps it as words of the title instead. */
export function Understood({
  matches,
  onReject,
}: {
  matches: Phrase[];
  onReject: (phrase: string) => void;
}): ReactNode {
  const calendar = useAppSelector(selectCalendar);
  if (matches.length === 0) return null;
  return (
    <div className={styles.understood} role="group" aria-label="Understood">
      {matches.map(({ start, text: phrase, fields }) => (
        <button
          key={start}
          type="button"
          className={withIcon('close', styles.chip)}
          title={`Keep ${quote(phrase)} in the title`}
          onClick={() => onReject(phrase)}
        >
          {describe(fields, calendar) ?? phrase}
        </button>
      ))}
    </div>
  );
}

function describe(
  { repeat, repeatFrom = 'due', due, dueTime, priority }: Fields,
  calendar: Calendar,
) {
  const time = dueTime ? formatTime(dueTime, calendar) : undefined;
  if (repeat)
    return [describeRepeat({ repeat, repeatFrom, repeatStart: null }, calendar), time]
      .join(' ')
      .trim();
  if (due) return formatDue({ day: due, time: dueTime ?? '' }, calendar);
  return priority ? `${capitalized(priority)} priority` : time;
}

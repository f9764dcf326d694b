import { plural } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import type { TrayEntry } from '../../domain/tray/refusedChange';
import { shorten } from '../../domain/values/text';
import styles from './Tray.module.css';

export function Entry({ entry, children }: { entry: TrayEntry; children: ReactNode }): ReactNode {
  const { t } = useLingui();
  const details = new Set(entry.map(({ detail }) => detail));
  const more = entry.slice(1).filter(({ intent }) => intent).length;
  return (
    <div className={styles.entry} role="alert">
      <h3>{entry[0].heading}</h3>
      <p>{[...details].join(' ')}</p>
      {more > 0 && (
        <p>{t`It is kept with ${plural(more, { one: '# more change', other: '# more changes' })}.`}</p>
      )}
      {children}
    </div>
  );
}

export function KeptTexts({
  entry,
  except = [],
}: {
  entry: TrayEntry;
  except?: string[];
}): ReactNode {
  const [{ intent, status }] = entry;
  // The heading names a task that was refused. A draft has no status, and its heading names none.
  const inHeading = status && intent?.type === 'task/create' && shorten(intent.args.descr);
  const texts = new Set(entry.flatMap((change) => change.texts));
  return [...texts].map(
    (text) =>
      !except.includes(text) &&
      text !== inHeading && (
        <blockquote key={text} className={styles.text} dir="auto" tabIndex={0}>
          {text}
        </blockquote>
      ),
  );
}

/** Without JavaScript this loads the page again, which comes with an empty tray. */
export function DismissForm({
  onDismiss,
  children,
}: {
  onDismiss: () => void;
  children: ReactNode;
}): ReactNode {
  const [query] = useSearchParams();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onDismiss();
      }}
    >
      {Array.from(query, ([name, value], index) => (
        <input key={index} type="hidden" name={name} value={value} />
      ))}
      {children}
    </form>
  );
}

import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ComponentProps, ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import type { Fields } from '../../domain/quickAdd/fields';
import { readNewTitle } from '../../domain/quickAdd/newTitle';
import { quickAddParser } from '../../domain/quickAdd/parser';
import type { Task } from '../../domain/rows';
import { shorten } from '../../domain/values/text';
import { useAppDispatch } from '../../store/hooks';
import { draftChanged, draftKey } from '../../store/screen/drafts';
import { Chip } from '../../ui/Chip';
import type { CommandForm } from '../forms/CommandForm';
import { useDraft, type DraftField } from '../forms/useDraft';
import { useSurroundings } from '../forms/useSurroundings';
import { useIsLoaded } from '../navigation/useIsLoaded';
import styles from './Renaming.module.css';

interface Renaming {
  field: DraftField;
  form: ComponentProps<typeof CommandForm>;
  /** Sends the earlier title, and shows the phrases that will leave the new one. They float, so the form must be positioned. */
  extras: ReactNode;
}

const NAMES: Record<keyof Fields, Message> = {
  pid: msg`Project`,
  section: msg`Section`,
  assignee: msg`Assignee`,
  priority: msg`Priority`,
  labels: msg`Label`,
  notes: msg`Notes`,
  duration: msg`Length`,
  start: msg`Start`,
  due: msg`Date`,
  dueTime: msg`Time`,
  repeat: msg`Repeat`,
  repeatFrom: msg`Repeat`,
  reminder: msg`Reminder`,
};

/** A title's new words are read as in quick add. If the box has found no phrase, the title stays as typed. */
export function useRenaming({ tid, pid, descr }: Task): Renaming {
  const { t } = useLingui();
  const drafts = `rename:${tid}`;
  const field = useDraft({ form: drafts, field: 'descr', saved: descr, pid });
  const dispatch = useAppDispatch();
  const rejected = field.draft?.rejected ?? [];
  const reject = (text: string) => {
    if (!field.draft) return;
    const draft = { ...field.draft, rejected: [...rejected, text] };
    dispatch(draftChanged({ key: draftKey(drafts, 'descr'), draft }));
  };
  const surroundings = { ...useSurroundings(pid), rejected };
  const hasParser = useIsLoaded(quickAddParser);
  const typed = hasParser ? field.draft?.value : undefined;
  const taken = typed ? readNewTitle(typed, field.draft?.was ?? descr, surroundings).taken : [];
  // Without the parser the form waits for it, since an earlier page may have shown the draft's phrases.
  const isLiteral = hasParser && taken.length === 0;

  return {
    field,
    form: { command: 'form/rename', args: { tid, rejected, isLiteral }, drafts },
    extras: (
      <>
        <input type="hidden" name="was.descr" value={field.draft?.was ?? descr} />
        {taken.length > 0 && (
          <span
            className={styles.phrases}
            role="group"
            aria-label={t`Understood`}
            onMouseDown={(event) => event.preventDefault()}
          >
            {taken.map(({ start, text, fields }) => (
              <Chip
                key={start}
                icon="close"
                isSet
                title={t`Keep “${{ text: shorten(text) }}” in the title`}
                onClick={() => reject(text)}
              >
                {t`${{ field: t(NAMES[Object.keys(fields)[0] as keyof Fields]) }}: ${text}`}
              </Chip>
            ))}
          </span>
        )}
      </>
    ),
  };
}

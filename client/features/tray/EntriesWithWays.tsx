import { useLingui } from '@lingui/react/macro';
import { useEffect, useMemo, type ReactNode } from 'react';
import { groupOf, type RefusedChange, type TrayEntry } from '../../domain/tray/refusedChange';
import { argsOf } from '../../domain/tray/textEdits';
import { shorten } from '../../domain/values/text';
import { traySettled } from '../../store/changes/tray';
import { findWaysOn, hasNewReaders, type WayOn } from '../../store/changes/waysOn';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { loadTask } from '../../store/replica/loading';
import { decisionsBeside, draftsDiscarded } from '../../store/screen/drafts';
import { listWaitingDrafts } from '../../store/screen/waitingDrafts';
import { selectData, selectLanguage } from '../../store/selectors';
import { Button } from '../../ui/Button';
import { CommandForm } from '../forms/CommandForm';
import { ComparedLines } from './ComparedLines';
import { DismissForm, Entry, KeptTexts } from './Entry';
import styles from './Tray.module.css';

export function EntriesWithWays({ entries }: { entries: TrayEntry[] }): ReactNode {
  const drafts = useAppSelector((state) => state.drafts);
  const data = useAppSelector(selectData);
  const now = useAppSelector((state) => state.session.now);
  const language = useAppSelector(selectLanguage);
  const waiting = useMemo(
    () => listWaitingDrafts(drafts, data, now, language),
    [drafts, data, now, language],
  ).filter(([draft]) => !entries.flat().some((change) => holdsDraft(change, draft)));
  return [...entries, ...waiting].map((entry) => <EntryWithWays key={entry[0].id} entry={entry} />);
}

/** The draft of a form that has just been refused is that refusal's text, and is listed once. */
function holdsDraft(change: RefusedChange, draft: RefusedChange): boolean {
  if (!change.intent || !draft.intent) return groupOf(change) === groupOf(draft);
  const isSameTask = argsOf(change.intent).tid === argsOf(draft.intent).tid;
  return isSameTask && draft.texts.some((text) => change.texts.includes(text));
}

function EntryWithWays({ entry }: { entry: TrayEntry }): ReactNode {
  const { t } = useLingui();
  const dispatch = useAppDispatch();
  const data = useAppSelector(selectData);
  const now = useAppSelector((state) => state.session.now);
  const language = useAppSelector(selectLanguage);
  const { clashes, ways } = useMemo(
    () => findWaysOn(entry, data, new Date(now).toISOString(), language),
    [entry, data, now, language],
  );
  const [first] = entry;
  const { tid, parent } = first.intent ? argsOf(first.intent) : {};
  useEffect(() => void dispatch(loadTask(parent ?? tid ?? '')), [dispatch, tid, parent]);

  const ids = entry.map(({ id }) => id);
  const dismiss = () => {
    dispatch(traySettled(ids));
    // Only a waiting draft has a draft's key for its id.
    dispatch(draftsDiscarded([...ids, decisionsBeside(first.id)]));
  };
  const isKept = first.intent && entry.some(({ texts }) => texts.length > 0);
  const isExposed = hasNewReaders(entry, data);
  // Every choice between lines saves the user's other lines, so new readers call for the whole text and a way out.
  const isOnlyChoice = clashes.length > 0 && !isExposed;
  const [newTitle] =
    (first.titleForm &&
      ways[0]?.intents.flatMap((intent) =>
        intent.type === 'task/edit' ? (intent.args.descr ?? []) : [],
      )) ??
    [];
  return (
    <Entry entry={entry}>
      {isExposed && <p>{t`The task is in another project now, where more people can read it.`}</p>}
      {clashes.map(({ subject, merged }, index) => (
        <ComparedLines key={subject + String(index)} merged={merged} by={first.by} />
      ))}
      <KeptTexts entry={entry} except={isOnlyChoice ? clashes.map(({ mine }) => mine) : []} />
      {newTitle && newTitle !== first.texts[0]?.trim() && (
        <p>{t`The title becomes “${{ title: shorten(newTitle) }}”, and the other words work as in quick add.`}</p>
      )}
      <div className={styles.ways}>
        {ways.map((way, index) => (
          <WayForm
            key={way.label}
            way={way}
            group={groupOf(first)}
            isFirst={index === 0 && !first.isOverwrite}
          />
        ))}
        {!isOnlyChoice && (
          <DismissForm onDismiss={dismiss}>
            <Button>{first.isOverwrite ? t`Keep mine` : isKept ? t`Discard` : t`Dismiss`}</Button>
          </DismissForm>
        )}
      </div>
    </Entry>
  );
}

function WayForm({
  way,
  group,
  isFirst,
}: {
  way: WayOn;
  group: string;
  isFirst: boolean;
}): ReactNode {
  const { label, intents } = way;
  const subjects = intents.map(argsOf);
  return (
    <CommandForm
      command="form/commands"
      args={{ tid: subjects[0]?.tid, intents }}
      reaches={subjects.flatMap(({ pid }) => pid ?? [])}
      drafts={group}
      data-in-place=""
    >
      <Button primary={isFirst}>{label}</Button>
    </CommandForm>
  );
}

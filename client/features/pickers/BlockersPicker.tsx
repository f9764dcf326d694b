import { useLingui } from '@lingui/react/macro';
import { useState, type ReactNode } from 'react';
import { matching } from '../../domain/lists/search';
import { withoutAddresses } from '../../domain/values/links';
import { useAppSelector } from '../../store/hooks';
import { taskIn } from '../../store/replica/taskTable';
import { selectCopy } from '../../store/selectors';
import { Chip } from '../../ui/Chip';
import type { Choice } from '../../ui/picker/Choice';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { wordPicker } from '../fields/field';
import { BLOCKERS } from '../fields/fields';
import { usePickerText } from '../forms/usePickerText';
import { possibleBlockers } from './possibleBlockers';
import type { PickerProps } from './target';
import styles from './Pickers.module.css';

/** Among more tasks than this, only the exact letters are looked for, which is many times faster. */
const MOST_SEARCHED_LOOSELY = 1_000;

/** This picker stays open, since a task often waits for several. */
export function BlockersPicker({ target, finish }: PickerProps): ReactNode {
  const { t } = useLingui();
  const [text, setText] = usePickerText();
  const { pid = '', tid, blockedBy = [] } = target.values;
  const copy = useAppSelector((state) => selectCopy(state, pid));
  // The list is made once, so that no line moves while it is open.
  const [offered] = useState(() => {
    const tasks = copy?.tasks ?? [];
    const own = blockedBy.flatMap((each) => taskIn(tasks, each) ?? []);
    return [...new Set([...own, ...possibleBlockers(tasks, tid)])];
  });
  const letters = offered.length > MOST_SEARCHED_LOOSELY ? text.trim().toLowerCase() : '';

  const choices = offered
    .filter(({ descr }) => descr.toLowerCase().includes(letters))
    .slice(0, MOST_SEARCHED_LOOSELY)
    .map((task): Choice => ({
      icon: task.deletedAt ? 'trash' : task.completedAt ? 'circleCheck' : 'lock',
      text: withoutAddresses(task.descr),
      hint: copy?.project.sections.find(({ sid }) => sid === task.section)?.name,
      isCurrent: blockedBy.includes(task.tid),
      pick() {
        target.toggleBlocker?.(task.tid);
        setText('');
      },
    }));

  return (
    <>
      <ChoiceList
        icon="search"
        {...wordPicker(BLOCKERS, t)}
        text={text}
        onText={setText}
        choices={matching(choices, text)}
      />
      <div className={styles.footer}>
        <Chip
          icon="check"
          title={t(BLOCKERS.words.doneTitle)}
          onClick={() => finish(() => undefined)}
        >
          {t(BLOCKERS.words.done)}
        </Chip>
      </div>
    </>
  );
}

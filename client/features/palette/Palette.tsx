import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'react-redux';
import { useNavigate } from 'react-router';
import { taskPath } from '../../domain/paths';
import { withoutAddresses } from '../../domain/values/links';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import type { State } from '../../store/reducer';
import { overlayClosed } from '../../store/screen/overlay';
import { selectCalendar, selectProject } from '../../store/selectors';
import type { Thunk } from '../../store/store';
import { ChoiceList } from '../../ui/picker/ChoiceList';
import { usePickerText } from '../forms/usePickerText';
import { useTaskWindow } from '../views/useTaskWindow';
import { searchQuery } from '../views/windows';
import { listEntries, type Entry } from './entries';

const TASKS_SHOWN = 8;
/** No project has this id, so the search is idle until there is something to look for. */
const NOWHERE = '';

export function Palette({ tids }: { tids: string[] }): ReactNode {
  const { t } = useLingui();
  const [dispatch, navigate] = [useAppDispatch(), useNavigate()];
  const [text, setText] = usePickerText();
  const typed = text.trim();
  const state = useStore<State>().getState();

  const query = {
    ...searchQuery(typed, useAppSelector(selectCalendar)),
    pid: typed ? undefined : NOWHERE,
  };
  const { rows } = useTaskWindow({ query, after: '', size: TASKS_SHOWN }, { isOpenEnded: false });
  const found = rows.map(({ task }): Entry => ({
    icon: task.completedAt ? 'check' : 'notes',
    text: withoutAddresses(task.descr),
    hint: selectProject(state, task.pid)?.name,
    does: taskPath(task.pid, task.tid),
  }));
  const entries = listEntries(state, { tids, typed, found, t });

  function run(does: Entry['does']) {
    // Closing gives the focus back to the row, from where it can follow the change.
    flushSync(() => dispatch(overlayClosed()));
    if (typeof does === 'string') void navigate(does);
    else dispatch(does as Thunk);
  }

  return (
    <ChoiceList
      icon="search"
      prompt={t`Search, go to, or run a command`}
      text={text}
      onText={setText}
      choices={entries.map(({ does, ...face }) => ({ ...face, pick: () => run(does) }))}
    />
  );
}

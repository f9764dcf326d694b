import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useStore } from 'react-redux';
import { useNavigate } from 'react-router';
import { taskPath } from '../../domain/paths';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import type { State } from '../../store/reducer';
import { overlayClosed, type Picker } from '../../store/screen/overlay';
import { selectCalendar, selectProject } from '../../store/selectors';
import type { Thunk } from '../../store/store';
import { withIcon } from '../../ui/Icon';
import { keepFocusNear } from '../views/keepFocusInList';
import { currentRow, TITLE_LINK } from '../views/rowElements';
import { useTaskWindow } from '../views/useTaskWindow';
import { searchQuery } from '../views/windows';
import { CHOOSERS, fallbackChoices, type Choice } from './choices';
import styles from './Palette.module.css';

const PROMPTS = {
  palette: 'Search, go to, or run a command',
  schedule: 'Schedule: “fri 9am”, “every month”…',
  move: 'Move to',
  label: 'Add or remove a label',
  priority: 'Set the priority',
};
const CHOICES_SHOWN = 50;
const TASKS_SHOWN = 8;
/** No project has this id, so the search is idle until there is something to look for. */
const NOWHERE = '';

export function Palette({ kind, tids }: { kind: Picker | 'palette'; tids: string[] }): ReactNode {
  const [dispatch, navigate, id] = [useAppDispatch(), useNavigate(), useId()];
  const [text, setText] = useState('');
  const [active, setActive] = useState(0);
  const typed = text.trim();
  const state = useStore<State>().getState();

  const isSearching = kind === 'palette' && typed !== '';
  const query = {
    ...searchQuery(typed, useAppSelector(selectCalendar)),
    pid: isSearching ? undefined : NOWHERE,
  };
  const { rows } = useTaskWindow({ query, after: '', size: TASKS_SHOWN }, { isOpenEnded: false });
  const found = rows.map(({ task }): Choice => ({
    icon: task.completedAt ? 'check' : 'notes',
    text: task.descr,
    hint: selectProject(state, task.pid)?.name,
    does: taskPath(task.pid, task.tid),
  }));
  const choices = [
    ...CHOOSERS[kind](state, tids, typed).slice(0, CHOICES_SHOWN),
    ...(isSearching ? [...found, ...fallbackChoices(state, typed)] : []),
  ];
  const current = Math.min(active, choices.length - 1);

  function choose({ does }: Choice) {
    // Closing gives the focus back to the row, from where it can follow the change.
    flushSync(() => dispatch(overlayClosed()));
    keepFocusNear(currentRow(), TITLE_LINK);
    if (typeof does === 'string') void navigate(does);
    else dispatch(does as Thunk);
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing || (!step && event.key !== 'Enter')) return;
    event.preventDefault();
    if (step) setActive((current + step + choices.length) % choices.length || 0);
    else if (choices[current]) choose(choices[current]);
  }

  return (
    <div className={styles.palette}>
      <input
        role="combobox"
        aria-label={PROMPTS[kind]}
        aria-expanded={choices.length > 0}
        aria-controls={id}
        aria-activedescendant={current < 0 ? undefined : `${id}-${current}`}
        placeholder={PROMPTS[kind]}
        autoComplete="off"
        autoFocus
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          setActive(0);
        }}
        onKeyDown={onKeyDown}
      />
      <ul id={id} role="listbox" aria-label="Choices" hidden={choices.length === 0}>
        {choices.map((choice, index) => (
          <li
            key={index}
            id={`${id}-${index}`}
            ref={index === current ? scrollIntoView : undefined}
            className={withIcon(choice.icon)}
            role="option"
            aria-selected={index === current}
            onPointerMove={() => setActive(index)}
            onClick={() => choose(choice)}
          >
            <bdi>{choice.text}</bdi>
            {choice.hint && <small>{choice.hint}</small>}
          </li>
        ))}
      </ul>
      {choices.length === 0 && (
        <p>{typed ? 'Nothing matches. Try other words.' : 'Type a name.'}</p>
      )}
    </div>
  );
}

function scrollIntoView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

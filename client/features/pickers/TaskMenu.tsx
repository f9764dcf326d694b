import { Composite, CompositeHover, CompositeItem, CompositeProvider } from '@ariakit/react';
import { useLingui } from '@lingui/react/macro';
import type { KeyboardEvent, ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { selectorFor } from '../../dom/dataAttributes';
import { taskPath } from '../../domain/paths';
import { deleteTasks, duplicateTasks, toggleCompleted } from '../../store/changes/taskActions';
import { useAppDispatch } from '../../store/hooks';
import { useBasePath } from '../../ui/Link';
import { ChoiceFace, faceProps, type Choice } from '../../ui/picker/Choice';
import { listChoices, withPick } from '../fields/field';
import { listFieldsIn, PRIORITY } from '../fields/fields';
import { DUE } from '../fields/scheduleFields';
import { useFieldContext } from '../fields/useFieldContext';
import { renamingQuery } from '../views/rowElements';
import styles from './Pickers.module.css';
import { usePriorityChoices } from './PriorityPicker';
import type { PickerProps } from './target';
import { useCopyText } from './useCopyText';

export function TaskMenu({ tids, ...props }: PickerProps & { tids: string[] }): ReactNode {
  const { t } = useLingui();
  const { target, finish, open } = props;
  const dispatch = useAppDispatch();
  const context = useFieldContext(target.values);
  const base = useBasePath();
  const copyText = useCopyText();
  const { pid = '', tid, completedAt } = target.values;
  const then = (change: () => unknown) => () => finish(change);
  const navigate = useNavigate();
  const renaming = tid && renamingQuery(document.querySelector(selectorFor('data-task', tid)));

  const days = withPick(listChoices(DUE, context), (day) => finish(() => target.set(DUE, day)));
  const priorities = usePriorityChoices(props, t(PRIORITY.none));
  const groups: (Choice | null | undefined | '')[][] = [
    listFieldsIn('menu')
      .filter(({ menu }) => menu.isShown?.(context) ?? true)
      .map((field) => ({
        icon: field.icon,
        text: t(field.menu.text),
        keys: field.key?.toUpperCase(),
        pick: () => open(field),
      })),
    [
      {
        icon: 'circleCheck',
        text: completedAt ? t`Reopen` : t({ message: 'Complete', context: 'verb' }),
        pick: then(() => dispatch(toggleCompleted(tids))),
      },
      renaming && {
        icon: 'pencil',
        text: t`Rename`,
        keys: 'E',
        pick: then(() => navigate(renaming, { replace: true, preventScrollReset: true })),
      },
      {
        icon: 'copy',
        text: t`Duplicate`,
        hint: t`No comments or reminder`,
        pick: then(() => dispatch(duplicateTasks(tids))),
      },
      tid && {
        icon: 'link',
        text: t`Copy link`,
        pick: then(() => copyText(location.origin + base + taskPath(pid, tid))),
      },
    ],
    [
      {
        icon: 'trash',
        color: 'red',
        text: t`Delete`,
        pick: then(() => dispatch(deleteTasks(tids))),
      },
    ],
  ];
  const lines = groups.map((group) =>
    group.filter((choice) => typeof choice === 'object' && choice !== null),
  );

  function pickByKey(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const choice = [...priorities, ...lines.flat()].find(
      ({ keys }) => keys === event.key.toUpperCase(),
    );
    if (!choice) return;
    event.preventDefault();
    choice.pick();
  }

  return (
    <CompositeProvider focusLoop defaultActiveId={null} compositeElementInFocusOrder={false}>
      <Composite
        role="menu"
        tabIndex={0}
        aria-label={t`Task actions`}
        className={styles.menu}
        onKeyDown={pickByKey}
      >
        <div>
          <IconRow label={t(DUE.label)} choices={days} />
          <IconRow label={t(PRIORITY.label)} choices={priorities} />
        </div>
        {lines.map((group, index) => (
          <div key={index} role="group">
            {group.map((choice) => (
              <CompositeItem
                key={choice.text}
                role="menuitem"
                render={<CompositeHover />}
                {...faceProps(choice)}
                onClick={choice.pick}
              >
                <ChoiceFace choice={choice} />
              </CompositeItem>
            ))}
          </div>
        ))}
      </Composite>
    </CompositeProvider>
  );
}

function IconRow({ label, choices }: { label: string; choices: Choice[] }): ReactNode {
  return (
    <div className={styles.icons} role="group" aria-label={label}>
      {choices.map((choice) => (
        <CompositeItem
          key={choice.text}
          role="menuitemradio"
          aria-checked={choice.isCurrent === true}
          aria-label={choice.text}
          title={choice.text}
          render={<CompositeHover />}
          {...faceProps(choice)}
          onClick={choice.pick}
        />
      ))}
    </div>
  );
}

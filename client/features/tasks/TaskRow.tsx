import { msg } from '@lingui/core/macro';
import { weakMapMemoize } from '@reduxjs/toolkit';
import { memo, type NamedExoticComponent, type ReactNode } from 'react';
import type { DataAttributes } from '../../dom/dataAttributes';
import type { Seen } from '../../domain/commands/origin';
import { writeSeenField } from '../../domain/forms/seenField';
import { word } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import type { Task } from '../../domain/rows';
import { splitAtLinks, withoutAddresses } from '../../domain/values/links';
import { narrowSeen } from '../../store/changes/seen';
import type { IconName } from '../../ui/Icon';
import { iconButtonClass } from '../../ui/IconButton';
import { hrefOf, toggled, type Address } from '../views/address';
import type { HiddenDay } from './DueFact';
import { LinkedTitle } from './LinkedTitle';
import { RenameInRow } from './RenameInRow';
import { rowLabelsIn } from './rowLabels';
import { TaskCheckbox } from './TaskCheckbox';
import { TaskFacts } from './TaskFacts';
import styles from './TaskRow.module.css';

export type Look = DataAttributes['data-look'];

/** What all rows of a list have in common. */
export interface RowSetting {
  address: Address;
  /** What comes before and after a task's id in the link that opens it. */
  href: { path: string; search: string };
  look: Look;
  showsProject: boolean;
  hidesDay: HiddenDay;
  seen: Seen;
  isHydrated: boolean;
  language: Language;
}

interface Props {
  task: Task;
  setting: RowSetting;
  depth: number;
  isLeaving: true | undefined;
  drop: string | undefined;
  canEdit: boolean;
  isOpen: boolean;
  isSelected: boolean;
  /** This is undefined where subtasks cannot be shown under their parent. */
  isUnfolded: boolean | undefined;
  /** The task in the pane, which stays open when this one is folded. */
  paneTid: string | undefined;
  /** This is given while the title is being edited, and says where to go afterwards. */
  returnPath: string | undefined;
}

const seenFieldIn = weakMapMemoize((seen: Seen, pid: string) =>
  writeSeenField(narrowSeen(seen, [pid])),
);

const actionClass = (icon: IconName) => `${iconButtonClass(icon)} ${styles.action ?? ''}`;
const [SCHEDULE, MENU] = [actionClass('schedule'), actionClass('more')];
const [RENAME, DELETE] = [actionClass('pencil'), actionClass('trash')];

/**
 * A change to one task renders one row. A page renders a hundred, so a row has no hook, spreads no
 * props and uses bare elements: each of those would slow the whole page down.
 */
export const TaskRow: NamedExoticComponent<Props> = memo(function TaskRow(props: Props) {
  const { task, setting, canEdit, isSelected, returnPath } = props;
  const { href, look, language } = setting;
  const { tid, descr } = task;
  const parts = splitAtLinks(descr);
  const opener = (
    <a
      className={parts ? undefined : styles.title}
      href={href.path + tid + href.search}
      aria-description={isSelected ? rowLabelsIn(language).selected : undefined}
      data-in-place=""
    >
      <bdi>{parts ? withoutAddresses(descr) : descr}</bdi>
    </a>
  );

  return (
    <li
      className={styles[look]}
      data-task={tid}
      data-drop={props.drop}
      data-depth={props.depth || undefined}
      data-selected={isSelected || undefined}
      data-leaving={props.isLeaving}
      aria-current={props.isOpen || undefined}
    >
      {returnPath && canEdit ? (
        <RenameInRow task={task} returnPath={returnPath} />
      ) : (
        <form method="post">
          <input
            type="hidden"
            name="_row"
            value={`${tid} ${seenFieldIn(setting.seen, task.pid)}`}
          />
          <TaskCheckbox task={task} canEdit={canEdit} isLeaving={props.isLeaving} />
          {parts ? <LinkedTitle parts={parts}>{opener}</LinkedTitle> : opener}
          <TaskFacts
            task={task}
            folding={foldingOf(props)}
            showsProject={setting.showsProject}
            hidesDay={setting.hidesDay}
            language={language}
            showsParent={props.depth === 0 && look !== 'subtask' && !setting.address.options.parent}
          />
          {canEdit &&
            (setting.isHydrated
              ? buttonsOf(task, setting)
              : look === 'row' && plainButtonsOf(task, setting))}
        </form>
      )}
    </li>
  );
});

function buttonsOf({ descr: title }: Task, { look, language }: RowSetting): ReactNode {
  const labels = rowLabelsIn(language);
  return (
    <>
      {look === 'row' && (
        <button
          className={SCHEDULE}
          type="button"
          title={labels.schedule}
          aria-label={word(language, msg`Schedule ${title}`)}
          tabIndex={-1}
          data-picks="due"
        />
      )}
      <button
        className={MENU}
        type="button"
        title={labels.actions}
        aria-label={word(language, msg`Actions for ${title}`)}
        aria-haspopup="dialog"
        data-picks="menu"
      />
    </>
  );
}

/** Without JavaScript these two stand in for the menu. */
function plainButtonsOf(
  { tid, descr: title }: Task,
  { href: { search }, language }: RowSetting,
): ReactNode {
  const labels = rowLabelsIn(language);
  return (
    <>
      <a
        className={RENAME}
        href={`${search}${search ? '&' : '?'}rename=${tid}`}
        title={labels.rename}
        aria-label={word(language, msg`Rename ${title}`)}
      />
      <button
        className={DELETE}
        title={labels.delete}
        aria-label={word(language, msg`Delete ${title}`)}
        name="_command"
        value="task/delete"
      />
    </>
  );
}

function foldingOf({ task, setting: { address, look }, isUnfolded, paneTid }: Props) {
  if (task.subtasks === 0 || isUnfolded === undefined) return undefined;
  const option = look === 'subtask' ? 'fold' : 'unfold';
  const changes = { [option]: toggled(address.options[option], task.tid) };
  return { isUnfolded, href: hrefOf(address, changes, paneTid) };
}

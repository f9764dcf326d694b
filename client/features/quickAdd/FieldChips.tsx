import { useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import {
  formatDay,
  formatDue,
  formatDuration,
  formatTime,
  type Calendar,
} from '../../domain/dates/wording';
import { dueIn } from '../../domain/dates/zones';
import { isInbox } from '../../domain/projects';
import type { Fields, Phrase } from '../../domain/quickAdd/fields';
import type { Defaults } from '../../domain/quickAdd/newTask';
import { describeRepeat } from '../../domain/repeats/wording';
import { describeReminder } from '../../domain/tasks/reminders';
import { capitalized, quote } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import type { Picker } from '../../store/screen/overlay';
import { selectProfile } from '../../store/selectors';
import { Chip } from '../../ui/Chip';
import type { IconName } from '../../ui/Icon';
import { anchorOf, type Anchor } from '../../ui/picker/anchor';
import { Panel } from '../../ui/picker/Panel';
import { useOnChange } from '../navigation/useOnChange';
import { FieldPicker } from '../pickers/FieldPicker';
import styles from './AddTask.module.css';
import { newTaskTarget } from './newTaskTarget';
import type { NewTask } from './useNewTask';

interface FieldChip {
  kind: Picker;
  icon: IconName;
  name: string;
  value: string | undefined;
  /** The fields whose phrases the chip stands for. */
  shows: (keyof Fields)[];
  /** An optional chip is left out until it has a value. */
  isOptional?: boolean;
}

/** Shows what the new task will get. A chip opens its picker, and its cross keeps the words as they are. */
export function FieldChips({ task }: { task: NewTask }): ReactNode {
  const [open, setOpen] = useState<{ kind: Picker; at: Anchor | undefined } | null>(null);
  const { fields, taken, offered, surroundings } = task;
  const { reminderTime } = useAppSelector(selectProfile);
  const phrasesFor = (names: (keyof Fields)[]) =>
    taken.filter((phrase) => names.some((name) => name in phrase.fields));
  const cross = (phrase: Phrase | undefined) =>
    phrase && (
      <Chip
        icon="close"
        title={`Keep ${quote(phrase.text)} in the title`}
        onClick={() => task.reject(phrase)}
      />
    );

  return (
    <div className={styles.chips} role="group" aria-label="Understood">
      {offered.map((phrase) => (
        <Chip
          key={phrase.start}
          icon="plus"
          title={`Take ${quote(phrase.text)} as the ${phrase.fields.duration && !phrase.fields.dueTime ? 'length' : 'date'}`}
          data-offered
          onClick={() => task.accept(phrase)}
        >
          {`${(!phrase.fields.start && describeSchedule(phrase.fields, surroundings.calendar)) || phrase.text}?`}
        </Chip>
      ))}
      {chipsOf(task, reminderTime)
        .filter(({ value, isOptional }) => value ?? !isOptional)
        .map(({ kind, icon, name, value, shows }) => (
          <KeptInView key={kind} value={value}>
            <Chip
              icon={icon}
              title={name}
              isSet={value !== undefined && (kind !== 'move' || phrasesFor(shows).length > 0)}
              data-blank={value === undefined || undefined}
              data-priority={kind === 'priority' ? fields.priority : undefined}
              aria-haspopup="dialog"
              onClick={({ currentTarget }) => setOpen({ kind, at: anchorOf(currentTarget) })}
            >
              {value ?? name}
            </Chip>
            {cross(phrasesFor(shows).at(-1))}
          </KeptInView>
        ))}
      {fields.notes && (
        <span>
          <Chip icon="notes" isSet disabled>
            Notes
          </Chip>
          {cross(phrasesFor(['notes'])[0])}
        </span>
      )}
      {open && (
        <Panel label={capitalized(open.kind)} at={open.at} onClose={() => setOpen(null)}>
          <FieldPicker
            kind={open.kind}
            target={newTaskTarget(task)}
            open={(kind) => setOpen({ ...open, kind })}
            finish={(change) => {
              flushSync(() => setOpen(null));
              change();
            }}
          />
        </Panel>
      )}
    </div>
  );
}

/** A phone has one line for the chips, which scrolls to the one that has just changed. */
function KeptInView({
  value,
  children,
}: {
  value: string | undefined;
  children: ReactNode;
}): ReactNode {
  const chip = useRef<HTMLSpanElement>(null);
  useOnChange([value], () => chip.current?.scrollIntoView({ block: 'nearest', inline: 'nearest' }));
  return <span ref={chip}>{children}</span>;
}

function chipsOf(
  { fields, surroundings: { calendar, projects } }: NewTask,
  reminderTime: string,
): FieldChip[] {
  const { pid, parent, priority, labels = [], reminder, due, repeat } = fields;
  const project = projects.find((each) => each.pid === pid);
  const section = project?.sections.find(({ sid }) => sid === fields.section);
  const assignee = project?.members.find(({ uid }) => uid === fields.assignee)?.name;
  const place = [project?.name, section?.name].filter(Boolean).join(' / ');
  const reminding =
    typeof reminder === 'number'
      ? describeReminder(
          reminder,
          calendar.language,
          due && !fields.dueTime ? formatTime(reminderTime, calendar) : undefined,
        ) + (due ? '' : ', once it has a date')
      : undefined;
  return [
    {
      kind: 'date',
      icon: repeat ? 'repeat' : 'calendar',
      name: 'Date',
      value: describeSchedule(fields, calendar),
      shows: ['due', 'dueTime', 'repeat'],
    },
    {
      kind: 'length',
      icon: 'timer',
      name: 'Length',
      value: fields.duration ? formatDuration(fields.duration, calendar.language) : undefined,
      shows: ['duration'],
      isOptional: true,
    },
    {
      kind: 'start',
      icon: 'start',
      name: 'Start',
      value: fields.start ? `Starts ${formatDay(fields.start, calendar)}` : undefined,
      shows: ['start'],
      isOptional: true,
    },
    {
      kind: 'reminder',
      icon: 'bell',
      name: 'Reminder',
      value: reminding,
      shows: ['reminder'],
      isOptional: true,
    },
    {
      kind: 'priority',
      icon: 'flag',
      name: 'Priority',
      value: priority ? capitalized(priority) : undefined,
      shows: ['priority'],
    },
    {
      kind: 'labels',
      icon: 'tag',
      name: 'Labels',
      value: labels.join(', ') || undefined,
      shows: ['labels'],
    },
    {
      kind: 'assignee',
      icon: 'user',
      name: 'Assignee',
      value: assignee,
      shows: ['assignee'],
      isOptional: (project?.members.length ?? 0) < 2,
    },
    {
      kind: 'move',
      icon: isInbox(pid) ? 'inbox' : 'move',
      name: 'Project',
      value: parent ? undefined : place,
      shows: ['pid', 'section'],
      isOptional: true,
    },
  ];
}

function describeSchedule(
  { due = null, dueTime = null, dueZone = null, repeat, repeatFrom = 'due' }: Partial<Defaults>,
  calendar: Calendar,
): string | undefined {
  const shown = dueIn({ due, dueTime, dueZone }, calendar.zone);
  const when = shown
    ? formatDue(shown, calendar)
    : dueTime
      ? formatTime(dueTime, calendar)
      : undefined;
  if (!repeat) return when;
  const rule = describeRepeat({ repeat, repeatFrom, repeatStart: due }, calendar);
  return when ? `${rule} · ${when}` : rule;
}

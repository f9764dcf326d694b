import { msg } from '@lingui/core/macro';
import { readLength } from '../../../client/domain/dates/lengths';
import { isZone } from '../../../client/domain/dates/zones';
import { PRIORITIES } from '../../../client/domain/rows';
import type { ColumnUse } from '../../../client/domain/transfer';
import { shorten } from '../../../client/domain/values/text';
import { addExtra, type Draft, type DraftSection, type DraftTask } from '../draft';
import { readMoment } from '../reading/dates';
import { foreignDateReader } from '../reading/foreignPhrases';
import type { Row } from '../reading/grid';
import { objectOf, textOf } from '../reading/json';
import { readPhrase, takePhrase } from '../reading/phrases';
import { readStamp, takeDue } from '../reading/schedules';
import type { Table } from '../reading/table';
import { listFixedColumns } from './columns';

const LABEL = /(?:^|\s)@([^\s@]+)/g;
/**
 * These columns are either read, or only say how Todoist shows or parses the others. Any other
 * column goes into the notes.
 */
const KNOWN =
  'TYPE CONTENT DESCRIPTION PRIORITY INDENT AUTHOR DATE DUE_DATE DATE_LANG TIMEZONE DEADLINE RESPONSIBLE DEADLINE_LANG IS_COLLAPSED'.split(
    ' ',
  );

const USES: Record<string, ColumnUse> = {
  TYPE: 'section',
  CONTENT: 'title',
  DESCRIPTION: 'notes',
  PRIORITY: 'priority',
  INDENT: 'parent',
  AUTHOR: 'comment',
  RESPONSIBLE: 'assignee',
  DATE: 'due',
  DUE_DATE: 'due',
  DATE_LANG: 'due',
  TIMEZONE: 'zone',
  DURATION: 'duration',
  DURATION_UNIT: 'duration',
  DEADLINE: 'due',
  DEADLINE_LANG: 'skip',
  IS_COLLAPSED: 'skip',
};

export async function readTodoist(table: Table, draft: Draft): Promise<void> {
  listFixedColumns(table, draft, USES, 'extra');
  const isForeign = table.rows.some((row) => !/^(en|$)/i.test(table.cell(row, 'DATE_LANG')));
  const readForeign = isForeign ? await foreignDateReader(draft) : () => null;
  const project = draft.project();
  const dates = table.has('DATE') ? 'DATE' : 'DUE_DATE';
  const order = table.dateOrderAt(table.indexOf(dates), draft);
  const describe = (text: string) =>
    (project.descr = [project.descr, text].filter(Boolean).join('\n\n'));
  let section: DraftSection | undefined;
  /** Holds the latest task at each level of indentation. */
  let line: DraftTask[] = [];

  for (const row of table.rows) {
    const [type, content, description] = ['TYPE', 'CONTENT', 'DESCRIPTION'].map((name) =>
      table.cell(row, name),
    ) as [string, string, string];
    const latest = line.at(-1);
    if (/^meta$/i.test(type)) {
      describe(description);
    } else if (/^section$/i.test(type)) {
      project.sections.push((section = { name: content }));
      if (description) describe(`${content}: ${description}`);
      line = [];
    } else if (/^(project_)?note$/i.test(type)) {
      const comment = {
        body: withLinks(content),
        authorName: nameIn(table.cell(row, 'AUTHOR')),
        createdAt: readStamp(draft, table.cell(row, dates), order),
      };
      if (latest) (latest.comments ??= []).push(comment);
      else describe(comment.body);
    } else {
      if (!/^(task)?$/i.test(type))
        draft.warn(
          row.line,
          msg`The type “${{ type: shorten(type) }}” is unknown, so the row was taken for a task.`,
        );
      line = line.slice(0, Math.max(0, (parseInt(table.cell(row, 'INDENT')) || 1) - 1));
      const task = draft.add(project, {
        ...taskIn(row, table, draft),
        section,
        parent: line.at(-1),
      });
      line.push(task);
      // A deadline is the due date of a task that has no other.
      const [planned, deadline] = [table.cell(row, dates), table.cell(row, 'DEADLINE')];
      const [date, named] = [planned || deadline, table.cell(row, 'TIMEZONE')];
      const zone = isZone(named) ? named : undefined;
      if (planned) addExtra(task, 'Deadline', deadline);
      const phrase =
        date &&
        !readMoment(date, order) &&
        (readForeign(date, table.cell(row, 'DATE_LANG').replace(/^en.*/i, '')) ??
          readPhrase(draft, date));
      if (phrase) takePhrase(draft, task, date, { ...phrase, ...(zone && { dueZone: zone }) });
      else takeDue(draft, task, date, { name: 'Date', order, zone });
    }
  }
}

function taskIn(row: Row, table: Table, draft: Draft): DraftTask {
  const content = table.cell(row, 'CONTENT').replace(/^\* /, '');
  const task: DraftTask = {
    line: row.line,
    descr: content.replace(LABEL, '').trim() || content,
    labels: Array.from(content.matchAll(LABEL), ([, name = '']) => name),
    notes: table.cell(row, 'DESCRIPTION'),
    // Todoist gives 4 to every task that has no priority.
    priority: PRIORITIES.slice(0, 3)[Number(table.cell(row, 'PRIORITY')) - 1],
  };
  if (!/^([1-4](\.0)?)?$/.test(table.cell(row, 'PRIORITY')))
    draft.setAside(task, 'Priority', table.cell(row, 'PRIORITY'));
  draft.noteAssignees(task, 'Responsible', [table.cell(row, 'RESPONSIBLE').replace(/^None$/, '')]);
  const [amount, unit] = [table.cell(row, 'DURATION'), table.cell(row, 'DURATION_UNIT')];
  task.duration = readLength(`${amount} ${unit}`);
  for (const [name, value] of table.others(row, KNOWN))
    if (value !== 'None' && !(task.duration && /^DURATION/i.test(name)))
      addExtra(task, name.charAt(0) + name.slice(1).toLowerCase().replaceAll('_', ' '), value);
  return task;
}

function nameIn(person: string): string {
  return person.replace(/\(\d+\)$/, '').trim();
}

function withLinks(comment: string): string {
  return comment.replace(/\[\[file ?(\{.{0,5000}?\})\]\]/gs, (whole, json: string) => {
    try {
      const file = objectOf(JSON.parse(json));
      return `[${textOf(file.file_name)}](<${textOf(file.file_url)}>)`;
    } catch {
      return whole;
    }
  });
}

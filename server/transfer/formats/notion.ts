import path from 'node:path/posix';
import { unescape } from 'node:querystring';
import { msg } from '@lingui/core/macro';
import type { ColumnUse } from '../../../client/domain/transfer';
import { groupedBy } from '../../base/groupedBy';
import { addFile, Draft, type DraftTask } from '../draft';
import { decode } from '../reading/decode';
import { rowsOf } from '../reading/grid';
import { Table } from '../reading/table';
import type { Found } from './cells';
import { readColumns } from './columns';
import { CHECKLIST_ITEM, readMarkdown } from './markdown';

const ID = / [\da-f]{32}(?=(_all)?(\.\w+)?$)/;
const LINK = /\]\(([^()\s]{1,1000}(?:\([^()\s]{0,100}\)[^()\s]{0,1000})?)\)/g;

interface Page {
  name: string;
  title: string;
  lines: string[];
}

export function isNotionExport(names: string[]): boolean {
  return names.some((name) => ID.test(name) && /\.(csv|md|html)$/.test(name));
}

/** Each database is a project. Of the other pages, only those with boxes hold tasks. */
export function readNotion(entries: Map<string, Buffer>, draft: Draft): void {
  const unread = new Set([...entries.keys()].filter((name) => /\.(md|html)$/.test(name)));
  const folders = groupedBy(
    [...unread].filter((name) => name.endsWith('.md')),
    (name) => path.dirname(name),
  );
  const textOfEntry = (name: string) => decode(entries.get(name) ?? Buffer.alloc(0), draft);

  for (const name of entries.keys()) {
    // A database comes twice: as its view shows it, and with all of its rows.
    if (!name.endsWith('.csv') || entries.has(name.replace(/\.csv$/, '_all.csv'))) continue;
    const folder = name.replace(/(_all)?\.csv$/, '');
    const pages = (folders.get(folder) ?? folders.get(folder.replace(ID, '')) ?? []).map(
      (page): Page => {
        const [heading = '', ...lines] = textOfEntry(page).split('\n');
        return { name: page, title: heading.replace(/^# /, '').trim(), lines };
      },
    );
    draft.filename = name;
    const table = new Table(rowsOf(textOfEntry(name), ','), true);
    const byTitle = groupedBy(pages, ({ title }) => title);
    const adjust = (rows: Found[]) => {
      for (const found of rows) {
        // A relation is written as the title, with the address of its page in brackets.
        for (const key of ['project', 'parent'] as const)
          found[key] = found[key].replace(/ \((https?:\S+|\S+\.md)\)$/, '');
        const page = byTitle.get(found.task.descr)?.shift();
        if (page && unread.delete(page.name)) takePage(found.task, page, table, entries);
      }
      return rows;
    };
    readColumns(table, draft, { uses: titleColumnOf(table, byTitle), adjust }, nameOf(folder));
  }

  for (const name of unread) {
    draft.filename = name;
    if (name.endsWith('.md') && CHECKLIST_ITEM.test(textOfEntry(name)))
      readMarkdown(textOfEntry(name), draft);
    else if (name.endsWith('.md')) draft.warn(null, msg`The page has no tasks, and was left out.`);
    else draft.warn(null, msg`The page was left out. Export as "Markdown & CSV" to have its text.`);
  }
}

/** The columns have the user's own names, so the pages show which one holds the titles. */
function titleColumnOf(table: Table, pages: Map<string, Page[]>): Record<string, ColumnUse> {
  const counts = table.headers
    .slice(0, 300)
    .map((_, index) => table.valuesAt(index).filter((text) => pages.has(text)).length);
  const most = Math.max(0, ...counts);
  return most > 0 ? { [table.headerAt(counts.indexOf(most))]: 'title' } : {};
}

/** A page begins with its row's properties, which the table has already given. */
function takePage(
  task: DraftTask,
  { name, lines }: Page,
  table: Table,
  entries: Map<string, Buffer>,
): void {
  const isProperty = (line: string) =>
    table.headers.some((header) => line.startsWith(`${header}: `));
  const start = lines.findIndex((line) => line.trim() !== '' && !isProperty(line));
  const body = start < 0 ? '' : lines.slice(start).join('\n').trim();
  task.notes = [task.notes, body].filter(Boolean).join('\n\n');
  for (const link of new Set(
    Array.from(body.matchAll(LINK), ([, target = '']) => unescape(target)),
  )) {
    const bytes = entries.get(path.join(path.dirname(name), link));
    if (bytes && !ID.test(link)) addFile(task, path.basename(link), bytes);
  }
}

function nameOf(folder: string): string {
  return path.basename(folder).replace(ID, '');
}

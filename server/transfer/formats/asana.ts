import { addExtra, type Draft } from '../draft';
import type { Table } from '../reading/table';
import { readList } from '../reading/values';
import { readColumns } from './columns';

const PLACEHOLDER = /^(\(no section\)|untitled section)$/i;

export function readAsana(table: Table, draft: Draft): void {
  const hasSections = table.has('Section/Column');
  let heading = '';
  readColumns(table, draft, {
    uses: { Name: 'title', Status: 'extra' },
    adjust(found) {
      const { task, parent, project } = found;
      const [first = '', ...others] = readList(project);
      found.project = first;
      addExtra(task, 'Also in', others.join(', '));
      if (PLACEHOLDER.test(found.section)) found.section = '';
      if (hasSections || parent) return true;

      // In exports without a section column, a title that ends in a colon stands for a section.
      const isHeading = task.descr.endsWith(':') && !task.notes && !task.due;
      found.section = heading = isHeading ? task.descr.slice(0, -1) : heading;
      return !isHeading;
    },
  });
}

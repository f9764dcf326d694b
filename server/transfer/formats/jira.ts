import { readLength } from '../../../client/domain/dates/lengths';
import { groupedBy } from '../../base/groupedBy';
import { addExtra, Draft, type DraftComment } from '../draft';
import { readMoment } from '../reading/dates';
import { keyOf } from '../reading/headers';
import { readStamp } from '../reading/schedules';
import { Table } from '../reading/table';
import { markdownOfWiki } from '../reading/wikiMarkup';
import type { Found } from './cells';
import type { TableFormat } from './tables';

/** Jira translates its headers. These are French, Portuguese, Spanish and German. */
const TRANSLATIONS = {
  Summary: 'Résumé|Resumo|Resumen|Zusammenfassung',
  'Issue key': 'Clé de ticket|Chave da item|Clave de incidencia|Vorgangsschlüssel',
  'Issue id': 'ID de ticket|ID da item|ID de la incidencia|Vorgangs-ID',
  'Issue Type': 'Type de ticket|Tipo de item|Tipo de Incidencia|Vorgangstyp',
  Status: 'État|Estado',
  'Project name': 'Nom du projet|Nome do projeto|Nombre del proyecto|Projektname',
  Resolution: 'Résolution|Resolução|Resolución|Lösung',
  Created: 'Création|Criado',
  Updated: 'Mise à jour|Atualizado(a)|Aktualisiert',
  Resolved: 'Résolu|Resolvido|Resuelta|Erledigt',
  'Status Category': "Catégorie d'état|Categoria do status|Categoría de estado|Statuskategorie",
  'Status Category Changed': "Catégorie d'état modifiée",
  'Last Viewed': 'Dernier affichage',
  Parent: 'Principal',
};
const ENGLISH = new Map(
  Object.entries(TRANSLATIONS).flatMap(([name, others]) =>
    others.split('|').map((other) => [keyOf(other), name]),
  ),
);
/** An export of all fields begins with these in every language. */
const FIRST_COLUMNS = ['Summary', 'Issue key', 'Issue id', 'Issue Type', 'Status'];
const ISSUE_KEY = /^[A-Z][A-Z\d_]*-\d+$/;
const EPIC = /^[eé]pi[ck][ao]?$|^épopée$/i;

export const JIRA: TableFormat = {
  marks: [['Summary', 'Issue key']],
  uses: {
    Summary: 'title',
    'Issue id': 'id',
    Status: 'status',
    'Status Category': 'done',
    Resolution: 'extra',
    Resolved: 'completedAt',
    'Project name': 'project',
    'Parent id': 'parent',
    Parent: 'parent',
  },
  internal:
    /^((Assignee|Reporter|Creator|Watchers|Project lead) Id|Project (key|type|lead)|Last Viewed|Work Ratio|Parent summary|Votes|Status Category Changed)$|^ID d(e|u|es|a|o) |^(Clé|Type|Chef) de projet$|\((Rank|Approvals|\[CHART\].*)\)$/i,
  adjust(rows, table, draft) {
    for (const found of rows) adjustIssue(found, table, draft);
    detachFromEpics(rows, table);
    return rows;
  },
};

/** Gives the columns their English names, if the table is a Jira export in another language. */
export function translateJira(table: Table): void {
  const holds = (index: number, pattern: RegExp) => {
    const values = table.valuesAt(index, 20);
    return values.length > 0 && values.every((value) => pattern.test(value));
  };
  const names = table.headers.map((header) => ENGLISH.get(keyOf(header)));
  const isInOrder = table.headers.length > 20 && holds(1, ISSUE_KEY) && holds(2, /^\d+$/);
  if (table.has('Issue key') || !(names.includes('Issue key') || isInOrder)) return;
  for (const [index, name] of names.entries()) {
    const english = name ?? (isInOrder ? FIRST_COLUMNS[index] : undefined);
    if (english) table.rename(index, english);
  }
}

function adjustIssue(found: Found, table: Table, draft: Draft): void {
  const { task, row } = found;
  const key = table.cell(row, 'Issue key');
  found.project ||= key.replace(/-\d+$/, '');
  if (!table.has('Parent') && !table.has('Parent id'))
    Object.assign(found, { id: key, parent: table.cell(row, 'Parent key') });
  if (!table.has('Status Category'))
    task.completed ||=
      !/^(unresolved|non résolu|não resolvido|sin resolver|nicht erledigt|)$/i.test(
        table.cell(row, 'Resolution'),
      );

  const taken = (header: RegExp, take: (value: string) => unknown) =>
    (task.extras = task.extras?.filter(([name, value]) => !header.test(name) || !take(value)));
  // Jira writes an estimate in seconds.
  taken(/^Original estimate$/i, (value) => (task.duration = readLength(`${Number(value) / 60}`)));
  taken(
    /\(Start date\)$/i,
    (value) => (task.start = readMoment(value, draft.options.dateOrder)?.day),
  );
  task.notes &&= markdownOfWiki(task.notes);
  task.comments = task.comments?.map(({ body }) => commentIn(body, draft));
}

/**
 * A subtask here shares its parent's section, but an epic's stories each have their own status. If the
 * file gives no types, an issue whose children differ from it in status is taken for an epic.
 */
function detachFromEpics(rows: Found[], table: Table): void {
  const byId = new Map(rows.map((found) => [found.id, found]));
  for (const [id, children] of groupedBy(rows, ({ parent }) => parent)) {
    const parent = id && byId.get(id);
    if (!parent) continue;
    const isEpic = table.has('Issue Type')
      ? EPIC.test(table.cell(parent.row, 'Issue Type'))
      : children.some(({ section }) => section !== parent.section);
    for (const child of isEpic ? children : []) {
      addExtra(child.task, 'Epic', parent.task.descr);
      child.parent = '';
    }
  }
}

/** Jira writes a comment as its date, its author's id and its text, joined by semicolons. */
function commentIn(cell: string, draft: Draft): DraftComment {
  const [date = '', authorName, ...text] = cell.split(';');
  const createdAt = readStamp(draft, date, draft.options.dateOrder);
  return createdAt && text.length > 0
    ? { body: markdownOfWiki(text.join(';')), authorName, createdAt }
    : { body: cell };
}

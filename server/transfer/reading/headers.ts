import { wordsIn } from '../../../client/domain/lists/search';
import type { ColumnUse } from '../../../client/domain/transfer';
import { isBlank, type Row } from './grid';

/** Lists the headers that each use of a column is known by, the likeliest first. */
const SYNONYMS: Partial<Record<ColumnUse, string>> = {
  title:
    'title|task|task name|task title|summary|subject|name|todo|to do|item|action|action item|content|tasks|task description|descr|description|titel|aufgabe|zusammenfassung|titre|tâche|résumé|título|tarea|resumen|tarefa|titolo|taak|задача|название|タイトル|タスク|任务',
  notes:
    'notes|note|description|details|task description|remarks|content|body|notizen|beschreibung|descripción|descrição|notas',
  done: 'done|completed|complete|is completed|is done|finished|checked|status|state|erledigt|terminé|fait|statut|hecho|estado',
  due: 'due|due date|deadline|due on|due by|due at|date due|date|when|target date|end date|fällig|fällig am|fälligkeitsdatum|datum|échéance|date d’échéance|fecha|fecha de vencimiento|vencimiento|prazo|срок',
  start: 'start|start date|starts|start on|defer date|startdatum|date de début|fecha de inicio',
  duration: 'length|duration|estimated time|time estimate|dauer|durée|duración',
  time: 'due time|time|uhrzeit|heure|hora',
  zone: 'due zone|time zone|zone',
  repeat: 'repeat|repeats|recurrence|recurring|rrule|frequency',
  repeatStart: 'repeat start',
  repeatFrom: 'repeat from',
  priority: 'priority|prio|importance|priorität|priorité|prioridad|prioridade',
  labels: 'labels|label|tags|tag|categories|category|etiquetas|étiquettes',
  project:
    'project|project name|projects|list|list name|projekt|projet|proyecto|nombre del proyecto',
  section: 'section|section/column|column|column name|bucket|bucket name|abschnitt',
  id: 'id|task id|tid|uid|id de la incidencia',
  parent: 'parent|parent id|parent task|subtask of|principal',
  blockedBy: 'waits for|blocked by|depends on|dependencies',
  comment: 'comment|comments|kommentar|commentaire|comentario',
  created: 'created|created at|created on|created date|date created|creada|erstellt',
  updated: 'updated|updated at|modified|last modified|actualizada',
  completedAt:
    'completed at|completed on|completed date|date completed|completion date|done on|done date',
};

/** Several columns may share one of these uses. */
const REPEATABLE: ColumnUse[] = ['labels', 'comment'];

const KEYS = Object.entries(SYNONYMS).map(([use, names]) => ({
  use: use as ColumnUse,
  keys: names.split('|').map(keyOf),
}));

/**
 * Drops a header's case, accents, spaces, signs and any remark in brackets, so that "Due_Date
 * (UTC)" matches "due date".
 */
export function keyOf(header: string): string {
  return wordsIn(header.slice(0, 100).replace(/(?<=\S) ?[([].*[)\]]\s*$/, '')).replaceAll(' ', '');
}

/** Guesses each column's use. `fixed` holds the uses that a format dictates, by `keyOf` header. */
export function usesOf(headers: string[], fixed: Record<string, ColumnUse> = {}): ColumnUse[] {
  const own = headers.map(keyOf);
  const uses = own.map((key): ColumnUse | undefined =>
    Object.hasOwn(fixed, key) ? fixed[key] : undefined,
  );
  for (const { use, keys } of KEYS) {
    for (const key of keys) {
      for (const [index, each] of own.entries()) {
        const isFree = REPEATABLE.includes(use) || !uses.includes(use);
        if (each === key && isFree) uses[index] ??= use;
      }
    }
  }
  return uses.map((use) => use ?? 'extra');
}

/**
 * Finds the header: of the first rows, the one that names a title and the most other columns. The
 * rows above it are not data.
 */
export function findHeader(rows: Row[]): { index: number; known: number } | null {
  let best = null;
  let bestScore = 0;
  for (const [index, { cells }] of rows.slice(0, 60).entries()) {
    const uses = usesOf(cells.slice(0, 300));
    const known = new Set(uses.filter((use) => use !== 'extra')).size;
    const score =
      known +
      Number(cells.filter(Boolean).length > 1) / 2 +
      Number(!isBlank(rows[index + 1] ?? { line: 0, cells: [] })) / 4;
    if (uses.includes('title') && score > bestScore) [best, bestScore] = [{ index, known }, score];
  }
  return best;
}

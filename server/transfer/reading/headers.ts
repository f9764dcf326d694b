import { wordsIn } from '../../../client/domain/lists/search';
import type { ColumnUse } from '../../../client/domain/transfer';

/** These hold the titles only in a table that has nothing better. */
const LAST_RESORTS = 'content|task description|descr|description';

/** Lists the headers that each use of a column is known by, the likeliest first. */
const SYNONYMS: Partial<Record<ColumnUse, string>> = {
  title: `title|task|task name|task title|summary|subject|name|name / title|card name|story|todo|to do|item|action|action item|tasks|titel|aufgabe|aufgabenname|zusammenfassung|betreff|thema|titre|tâche|nom de la tâche|résumé|sujet|título|tarea|nombre de la tarea|resumen|asunto|tarefa|resumo|titolo|attività|taak|onderwerp|tytuł|zadanie|задача|название|тема|タイトル|タスク|題名|件名|任务|标题|제목|nom|nombre|nome|naam|名前|名称|이름|${LAST_RESORTS}`,
  notes:
    'notes|note|description|details|task description|remarks|content|body|notizen|beschreibung|descripción|descrição|descrizione|omschrijving|opis|описание|notas|説明|メモ|描述|备注|설명|노트',
  done: 'done|completed|complete|is completed|is done|finished|checked|status|state|current state|progress|percent complete|percent done|completion|erledigt|abgeschlossen|fortschritt|terminé|fait|statut|état|avancement|hecho|completado|estado|progreso|feito|concluído|situação|stato|voltooid|статус|ステータス|状態|進捗率|完了|状态|상태|완료',
  archived: 'archived',
  due: 'due|due date|deadline|due on|due by|due at|date due|date|dates|when|target date|end date|finish date|fällig|fällig am|fälligkeit|fälligkeitsdatum|frist|abgabedatum|datum|échéance|date d’échéance|fecha|fecha de vencimiento|fecha límite|vencimiento|prazo|data limite|vencimento|scadenza|vervaldatum|termin|срок|期日|期限|截止日期|마감일|종료일',
  start:
    'start|start date|starts|start on|begin date|defer date|startdatum|beginn|date de début|début|fecha de inicio|data de início|開始日|开始日期|시작일',
  duration: 'length|duration|estimated time|estimated hours|time estimate|dauer|durée|duración',
  time: 'due time|time|uhrzeit|heure|hora',
  zone: 'due zone|time zone|zone',
  repeat: 'repeat|repeats|recurrence|recurring|rrule|frequency',
  repeatStart: 'repeat start',
  repeatFrom: 'repeat from',
  priority:
    'priority|prio|importance|priorität|priorité|prioridad|prioridade|priorità|prioriteit|приоритет|優先度|优先级',
  labels: 'labels|label|tags|tag|categories|category|etiquetas|étiquettes|kategorie|カテゴリ|标签',
  project:
    'project|project name|projects|list|list name|projekt|projet|proyecto|nombre del proyecto|projeto|progetto|проект|プロジェクト|项目',
  section: 'section|section/column|column|column name|bucket|bucket name|stage|abschnitt',
  id: 'id|task id|tid|uid',
  parent: 'parent|parent id|parent task|parent issue|parent item|subtask of|principal',
  outline: 'wbs|outline number',
  blockedBy: 'waits for|blocked by|depends on|dependencies',
  assignee:
    'assignee|assignees|assigned to|assignee email|assignee name|owner|owned by|responsible|members|zugewiesen an|bearbeiter|assigné à|personne assignée|responsable|responsável|担当者',
  comment: 'comment|comments|kommentar|commentaire|comentario',
  created:
    'created|created at|created on|created date|date created|creation date|created time|creada|erstellt|作成日',
  updated: 'updated|updated at|modified|last modified|modification date|actualizada|更新日',
  completedAt:
    'completed at|completed on|completed date|date completed|completion date|done on|done date|closed at|closed date|accepted at|erledigt am',
};

/** Several columns may share one of these uses. */
const REPEATABLE: ColumnUse[] = ['labels', 'comment', 'done', 'assignee'];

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

export function isLastResort(header: string): boolean {
  return LAST_RESORTS.split('|').map(keyOf).includes(keyOf(header));
}

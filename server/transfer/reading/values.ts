import { wordsIn } from '../../../client/domain/lists/search';
import type { Priority } from '../../../client/domain/rows';
import { normalizeText } from '../../../client/domain/values/text';

const among = (words: string) => new Set(words.split('|').map(wordsIn));

const STATES = {
  done: among(
    'done|complete|completed|closed|resolved|finished|fixed|accepted|shipped|released|erledigt|fertig|abgeschlossen|geschlossen|gelöst|fait|terminé|terminée|terminé(e)|fermé|résolu|achevé|hecho|finalizada|finalizado|completado|completada|terminado|cerrada|cerrado|resuelta|listo|feito|concluído|concluída|itens concluídos|fechado|resolvido|fatto|completato|chiuso|klaar|gereed|voltooid|afgerond|gesloten|klar|zrobione|gotowe|zakończone|готово|выполнено|завершено|закрыта|完了|終了|解決|已完成|完成|완료',
  ),
  open: among(
    'open|todo|to do|not done|not started|incomplete|pending|new|needsAction|offen|neu|zu erledigen|nicht begonnen|à faire|ouvert|nouveau|non démarré|por hacer|pendiente|abierta|abierto|a fazer|pendente|tarefas pendentes|itens pendentes|aberto|da fare|aperto|te doen|новая|新規|未完了|未着手|未完成|待办',
  ),
  underway: among(
    'in progress|doing|started|unstarted|active|blocked|waiting|on hold|review|in review|testing|backlog|triage|planned|next|next action|someday|deferred|reopened|in arbeit|in bearbeitung|en cours|en curso|en progreso|em andamento|in corso|bezig|в работе|進行中|进行中|진행 중',
  ),
  cancelled: among(
    "cancelled|canceled|abandoned|dropped|won't do|abgebrochen|annulé|cancelado|cancelada",
  ),
};
const YES = among(
  'yes|y|x|true|t|checked|✓|✔|☑|☒|✅|ja|wahr|oui|vrai|sí|verdadero|sim|verdadeiro|vero|waar|tak|да|истина|はい|是',
);
const NO = among(
  '|no|n|false|f|unchecked|☐|nein|falsch|non|faux|falso|não|nee|onwaar|nie|нет|ложь|いいえ|否',
);
const SHARE = /^(\d+(?:[.,]\d+)?)\s?(%?)$/;

const PRIORITY_WORDS: [Priority | null, Set<string>][] = [
  [
    'urgent',
    among(
      'urgent|highest|critical|blocker|immediate|p0|p1|1|1.0|a|dringend|urgente|今すぐ|急いで|紧急',
    ),
  ],
  [
    'high',
    among('high|h|important|major|p2|2|2.0|b|hoch|wichtig|haute|élevée|alta|hoog|высокий|高め|高'),
  ],
  [
    'medium',
    among('medium|med|m|normal|p3|3|3.0|c|mittel|moyenne|normale|media|gemiddeld|средний|通常|中'),
  ],
  [
    'low',
    among(
      'low|lowest|l|minor|trivial|p4|p5|4|4.0|5|d|niedrig|basse|faible|baja|baixa|bassa|laag|низкий|低め|低',
    ),
  ],
  [null, among('|none|no|no priority|0|n/a')],
];

export type State = keyof typeof STATES;

/** Reads only a word that names a state, which "yes" does not. */
export function stateNamed(text: string): State | undefined {
  const words = wordsIn(text.slice(0, 40));
  // A board may put a picture before the word.
  const bare = wordsIn(text.slice(0, 40).replace(/^[^\p{L}\d]+/u, ''));
  return (Object.keys(STATES) as State[]).find(
    (state) => STATES[state].has(words) || STATES[state].has(bare),
  );
}

/** Reads a state, a yes or a no, or a share. A number without a percent sign is a share of `whole`. */
export function readState(text: string, whole = 1): State | undefined {
  const [, number, percent] = SHARE.exec(normalizeText(text, 'NFKC')) ?? [];
  if (number) {
    const share = Number(number.replace(',', '.')) / (percent ? 100 : whole);
    return share === 0 ? 'open' : share === 1 ? 'done' : share < 1 ? 'underway' : undefined;
  }
  const words = wordsIn(text.slice(0, 40));
  return YES.has(words) ? 'done' : NO.has(words) ? 'open' : stateNamed(text);
}

/** Returns null for no priority, and undefined if the text is not understood. */
export function readPriority(text: string): Priority | null | undefined {
  const words = wordsIn(text.slice(0, 40));
  return /^!+$/.test(text) ? undefined : PRIORITY_WORDS.find(([, names]) => names.has(words))?.[0];
}

/** Splits a list at commas, semicolons and line breaks, except within double quotes. */
export function readList(text: string): string[] {
  const items = text.match(/ *"[^"]*(?:""[^"]*)*"(?=$|[,;\n])|[^,;\n]+/g) ?? [];
  return items
    .map((item) => item.trim())
    .map((item) => (/^".*"$/s.test(item) ? item.slice(1, -1).replaceAll('""', '"') : item))
    .filter(Boolean);
}

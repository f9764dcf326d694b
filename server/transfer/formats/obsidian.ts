import type { Priority } from '../../../client/domain/rows';
import { addExtra, addLabel, Draft, linkBlockers, type DraftTask } from '../draft';
import { readStamp, takeDue, takeRepeat, takeStart } from '../reading/schedules';
import { readList, readPriority } from '../reading/values';

const SIGNS: Record<string, string> = {
  '📅': 'due',
  '📆': 'due',
  '🗓': 'due',
  '⏳': 'scheduled',
  '⌛': 'scheduled',
  '🛫': 'start',
  '➕': 'created',
  '✅': 'completion',
  '❌': 'cancelled',
  '🔁': 'repeat',
  '🆔': 'id',
  '⛔': 'dependsOn',
  '🏁': 'onCompletion',
};
const PRIORITY_SIGNS: Record<string, Priority> = {
  '🔺': 'urgent',
  '⏫': 'high',
  '🔼': 'medium',
  '🔽': 'low',
  '⏬': 'low',
};

/** A sign counts only before a value of its kind, since a title may use the same picture. */
const FIELD = new RegExp(
  [
    String.raw`([📅📆🗓⏳⌛🛫➕✅❌])\uFE0F? ?(\d{4}-\d\d-\d\d)\b`,
    String.raw`(🔁)\uFE0F? ?(every[a-zA-Z\d, !]*)`,
    String.raw`([🆔⛔])\uFE0F? ?([\w-]+(?:, ?[\w-]+)*)(?= *($|[#^[]|\p{So}))`,
    String.raw`(🏁)\uFE0F? ?(keep|delete)\b`,
    String.raw`\[(due|scheduled|start|created|completion|cancelled|repeat|priority|id|dependsOn):: ?([^\]]{1,200})\]`,
    String.raw`(?<= )(due):(\d{4}-\d\d-\d\d)\b`,
  ].join('|'),
  'gu',
);
const PRIORITY_SIGN = /[🔺⏫🔼🔽⏬]\uFE0F?/gu;
const PLUGIN_MARK = /[📅⏳🛫➕✅❌]\uFE0F? ?\d{4}-|🔁 ?every|[⏫🔼🔽⏬]|\[\w+:: |#task\b/u;
const TAG = /(?:^|\s)#([\p{L}\d_/-]+)/gu;

/** Takes the fields that the plugin Obsidian Tasks writes out of the titles of one file. */
export class ObsidianMarks {
  private readonly draft: Draft;
  /** In other Markdown, "#12" or "#general" is part of the title. */
  private readonly isPluginFile: boolean;
  private readonly byId = new Map<string, DraftTask>();
  private readonly waiting: [DraftTask, string[]][] = [];

  constructor(text: string, draft: Draft) {
    this.draft = draft;
    this.isPluginFile = PLUGIN_MARK.test(text);
  }

  take(task: DraftTask): void {
    const fields: Partial<Record<string, string>> = {};
    let title = task.descr.replace(FIELD, (_, ...groups: unknown[]) => {
      const [sign = '', value = ''] = groups.filter((group) => typeof group === 'string');
      fields[SIGNS[sign] ?? sign] = value.trim();
      return '';
    });
    if (this.isPluginFile) title = withoutTags(title, task);
    if (title !== task.descr) task.descr = title.replace(/\s+/g, ' ').trim();
    this.takeFields(task, fields);
  }

  link(): void {
    for (const [task, ids] of this.waiting) linkBlockers(task, ids, (id) => this.byId.get(id));
  }

  private takeFields(task: DraftTask, fields: Partial<Record<string, string>>): void {
    const { draft } = this;
    const {
      due,
      scheduled = '',
      start,
      created = '',
      completion = '',
      repeat = '',
      priority,
      id,
      dependsOn,
    } = fields;
    // The day on which work is planned stands in for whichever date is missing.
    takeDue(draft, task, due ?? scheduled);
    takeStart(draft, task, start ?? (due ? scheduled : ''));
    if (due && start) addExtra(task, 'Scheduled', scheduled);
    task.createdAt = readStamp(draft, created);
    task.completedAt = readStamp(draft, completion);
    takeRepeat(draft, task, repeat.replace(/^every (.*) when done$/, 'every! $1'));
    if (priority && (task.priority = readPriority(priority)) === undefined)
      draft.setAside(task, 'Priority', priority);
    addExtra(task, 'Cancelled', fields.cancelled ?? '');
    addExtra(task, 'On completion', fields.onCompletion ?? '');
    if (id) this.byId.set(id, task);
    if (dependsOn) this.waiting.push([task, readList(dependsOn)]);
  }
}

/** The tag `#task` only tells the plugin which boxes are tasks. */
function withoutTags(title: string, task: DraftTask): string {
  return title
    .replace(PRIORITY_SIGN, (sign) => {
      task.priority = PRIORITY_SIGNS[sign.replace('\uFE0F', '')];
      return '';
    })
    .replace(TAG, (whole, tag: string) => {
      if (/^\d+$/.test(tag)) return whole;
      if (tag !== 'task') addLabel(task, tag);
      return '';
    });
}

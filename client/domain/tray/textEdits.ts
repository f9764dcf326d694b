import type { Intent } from '../commands/commandTypes';
import { longTextOf } from '../commands/late/mergeEdits';
import { ask, type Reading } from '../commands/questions';

/** The arguments of any command, for code that treats many types alike. */
export interface AnyArgs extends Partial<Record<'tid' | 'pid' | 'cid' | 'sid', string>> {
  fid?: string | null;
  parent?: string | null;
  was?: Record<string, unknown>;
  [name: string]: unknown;
}

export function argsOf({ args }: Intent): AnyArgs {
  return args;
}

export function withArgs(intent: Intent, args: AnyArgs): Intent {
  return { type: intent.type, args: { ...intent.args, ...args } } as Intent;
}

/** The arguments in which users write their own words. */
const TYPED_ARGUMENTS = ['name', 'descr', 'notes', 'body', 'email'];

export function textsIn(intent: Intent): string[] {
  const args = argsOf(intent);
  const names = intent.type === 'task/label' ? ['add'] : TYPED_ARGUMENTS;
  return names.flatMap((name) => (typeof args[name] === 'string' && args[name] ? args[name] : []));
}

/** One text that a command changes, with the value that its user started from. */
export interface TextEdit {
  /** Is equal for two edits of the same text. */
  subject: string;
  field: string;
  isLong: boolean;
  base: string;
  mine: string;
}

export function textEditsIn(intent: Intent): TextEdit[] {
  const { was = {}, ...args } = argsOf(intent);
  const row = [intent.type, args.cid ?? args.sid ?? args.fid ?? args.tid ?? args.pid].join();
  return TYPED_ARGUMENTS.flatMap((field) => {
    const [base, mine] = [was[field], args[field]];
    if (typeof base !== 'string' || typeof mine !== 'string') return [];
    const isLong = field === longTextOf(intent.type);
    return { subject: `${row},${field}`, field, isLong, base, mine };
  });
}

/** Returns what the edited text says now, or undefined if its row is out of reach. */
export function* currentText(intent: Intent, field: string): Reading<string | undefined> {
  const row: object | undefined = yield* rowOf(argsOf(intent));
  if (!row || ('deletedAt' in row && row.deletedAt)) return undefined;
  return (row as Partial<Record<string, string>>)[field];
}

function* rowOf({ tid, pid = '', cid, sid, fid }: AnyArgs): Reading<object | undefined> {
  if (fid) return (yield* ask('profile', false)).folders.find((folder) => folder.fid === fid);
  if (tid) {
    const { task, project } = (yield* ask('task', tid)) ?? {};
    if (!task || task.deletedAt || project?.deletedAt) return undefined;
    return cid ? yield* ask('comment', { tid, cid }) : task;
  }
  const project = yield* ask('project', pid);
  return sid ? project?.sections.find((section) => section.sid === sid) : project;
}

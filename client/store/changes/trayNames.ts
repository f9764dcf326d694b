import type { Intent } from '../../domain/commands/commandTypes';
import type { Meanwhile } from '../../domain/commands/origin';
import { argsOf } from '../../domain/tray/textEdits';
import type { State } from '../reducer';
import { selectProject, selectTask } from '../selectors';

export function nameOfSubject(state: State, intent: Intent): string | undefined {
  const { tid, parent, pid = '' } = argsOf(intent);
  if (!tid) return selectProject(state, pid)?.name;
  return selectTask(state, undefined, intent.type === 'task/create' ? (parent ?? '') : tid)?.descr;
}

export function nameOfOther(
  { session }: State,
  meanwhile: Meanwhile | undefined,
): string | undefined {
  return meanwhile?.actor === session.uid ? undefined : meanwhile?.actorName;
}

import { msg, plural } from '@lingui/core/macro';
import type { Intent } from '../../domain/commands/commandTypes';
import { word } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import type { Data } from '../replica/replica';
import { readerOf } from './reader';

/** A step of a gesture that changed something, with the label and the undo of its effect. */
export interface Deed {
  step: Intent;
  label: string;
  undo: Intent[];
}

/** Tells the user what a whole gesture did. `data` is what it has left. */
export function labelGesture(deeds: Deed[], data: Data, language: Language): string {
  const [first] = deeds;
  if (!first) return '';
  // A second command on a task, or one of another type, only goes with the first, as a reminder does.
  const { size } = new Set(
    deeds
      .filter(({ step }) => step.type === first.step.type)
      .map(({ step }) => ('tid' in step.args ? step.args.tid : step)),
  );
  const [change, others] = [first.label, size - 1];
  const isCut = hasEndedLink(deeds, data);
  if (others === 0)
    return isCut ? word(language, msg`${change}, without its dependencies`) : change;
  return word(
    language,
    isCut
      ? msg`${change}, and ${plural(others, { one: '# other', other: '# others' })}, without some dependencies`
      : msg`${change}, and ${plural(others, { one: '# other', other: '# others' })}`,
  );
}

/** A move cuts links that a later step may make again, so only the end of the gesture can tell. */
function hasEndedLink(deeds: Deed[], data: Data): boolean {
  const reader = readerOf(data);
  const isLive = (tid: string) => reader.task(tid)?.task.deletedAt === null;
  return deeds
    .flatMap(({ step, undo }) => (step.type === 'task/move' ? undo : []))
    .some(
      ({ type, args }) =>
        type === 'task/block' &&
        args.add &&
        [args.tid, args.add].every(isLive) &&
        !reader.task(args.tid)?.task.blockedBy.includes(args.add),
    );
}

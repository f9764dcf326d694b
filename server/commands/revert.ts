import { missing, requireRole } from '../../client/domain/commands/lookups';
import { Seen } from '../../client/domain/commands/origin';
import { ask } from '../../client/domain/commands/questions';
import { isDeparture } from '../../client/domain/history/entries';
import { inRevertOrder, reversalOf } from '../../client/domain/history/revert';
import { renameTakenBack } from '../../client/domain/history/revertLabelRename';
import { newId } from '../../client/domain/ids';
import { serverRefusal } from '../base/refusals';
import { listEntriesAt } from '../queries/history/activity';
import { findEntry } from '../queries/history/history';
import type { CommandPlace } from '../queries/history/sources';
import { followRename } from './followRename';
import { Writer } from './writer';

// A revert runs ordinary commands, as an undo whose user has seen nothing after the entry. So the rules
// that guard every undo keep it from overwriting a later change.

/** Takes back the command that left an entry in the history. */
export async function revertEntry(writer: Writer, id: string): Promise<void> {
  const [at = '', pid = '', place, tid = ''] = id.split('_');
  const seq = Number(place);
  const entry = await findEntry(writer, { pid, seq, tid });
  if (entry?.at !== at) throw missing('change');
  if (isDeparture(entry)) throw serverRefusal(409, 'revert.moveElsewhere');
  await revertCommand(writer, { pid, seq, at });
}

/** Takes back all that one command did in a project, or refuses having changed nothing. */
export async function revertCommand(writer: Writer, { pid, seq, at }: CommandPlace): Promise<void> {
  const { db, uid } = writer;
  const project = await writer.read(ask('project', pid));
  if (!project) throw missing('project');
  requireRole(project, 'editor', null);

  const own = db.selectFrom('activity').where('pid', '=', pid).where('seq', '=', seq);
  const made = await own.select(['via', 'cancelled']).limit(1).executeTakeFirst();
  if (!made) throw missing('change');
  if (made.cancelled === 'reverted') throw serverRefusal(409, 'revert.doneAlready');
  // When a program reverts what someone else did, that is a change of its own, which can be taken back in turn.
  const isCancelling = !made.cancelled && (!writer.via || writer.via.id === made.via);
  const seen: Seen = {
    epoch: null,
    cursors: {},
    tabs: [newId()],
    isUndo: true,
    reverting: { pid, seq, at, isCancelling },
  };

  await writer.allOrNothing(async () => {
    const entries = await writer.read(inRevertOrder(await listEntriesAt(db, { pid, seq })));
    for (const entry of entries) {
      const context = { uid, now: new Date().toISOString(), seen };
      for (const intent of await writer.read(reversalOf(entry, entry === entries[0], context)))
        await writer.runAt(new Date(), intent, { seen });
    }
    const rename = await writer.read(renameTakenBack(entries));
    if (rename) await followRename(db, rename, [pid]);
    if (isCancelling || made.cancelled)
      await db
        .updateTable('activity')
        .set({ cancelled: 'reverted' })
        .where('pid', '=', pid)
        .where('seq', '=', seq)
        .execute();
  });
}

import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { badValues, englishRefusal } from '../../../client/domain/refusal';
import { isSigned, signatureOf } from '../signatures';
import { readEpoch } from '../versions';
import type { Viewer } from '../viewer';

/** Says how far a program has followed one project. Changes are in the order of `seq`, then `tid`. */
export interface Followed {
  seq: number;
  /** This is set only in the middle of the changes that share one `seq`. */
  tid?: string;
  /** While it catches up, the program needs to hear of no removal up to this `seq`. */
  floor?: number;
  /** While it is behind, it may hold tasks that arrived up to this `seq`, by way of other projects. */
  ceiling?: number | undefined;
  /** The project is gone for the user, and its tasks up to this id have been reported. */
  lostUpTo?: string;
}

export interface ChangeCursor {
  projects: Record<string, Followed>;
}

/** The cursor is signed, because it makes the server name tasks of projects that the user has lost. */
export async function writeChangeCursor(
  { db, uid }: Viewer,
  cursor: ChangeCursor,
): Promise<string> {
  const content = deflateRawSync(JSON.stringify(cursor)).toString('base64url');
  return [await readEpoch(db), content, await signatureOf(db, ['changes', uid, content])].join('.');
}

export async function readChangeCursor({ db, uid }: Viewer, text: string): Promise<ChangeCursor> {
  const [, epoch, content = '', signature = ''] = /^(\w+)\.([\w-]+)\.([\w-]+)$/.exec(text) ?? [];
  if (epoch && epoch !== (await readEpoch(db)))
    throw englishRefusal(
      410,
      'cursor.expired',
      'A backup has been restored since that cursor. Start again without one.',
    );
  if (!(await isSigned(db, ['changes', uid, content], signature)))
    throw badValues([
      { field: 'cursor', message: 'must be the `cursor` of an earlier reply to you' },
    ]);
  return JSON.parse(inflateRawSync(Buffer.from(content, 'base64url')).toString()) as ChangeCursor;
}

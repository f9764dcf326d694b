import type { Request } from 'express';
import * as v from 'valibot';
import { calendarOf } from '../../../client/domain/dates/calendar';
import { HISTORY_PLACE_PATTERN, type HistoryEntry } from '../../../client/domain/history/entries';
import type { Reversal, RevertReport } from '../../../client/domain/history/revertible';
import { describeEntry } from '../../../client/domain/history/wording';
import { ENGLISH } from '../../../client/domain/messages/languages';
import { wordRefusal } from '../../../client/domain/messages/wordRefusal';
import { Id } from '../../../client/domain/values/schemas';
import { loadLanguageOf } from '../../http/language';
import { isInSight } from '../projects/hiddenTrash';
import { listProjects } from '../projects/projects';
import { Time } from '../records';
import { readProfile } from '../users/users';
import type { Viewer } from '../viewer';

const ID_RULE = 'must be the `id` of an entry in a history';

export const EntryId = v.pipe(
  v.string(ID_RULE),
  v.nonEmpty(ID_RULE),
  v.regex(HISTORY_PLACE_PATTERN, ID_RULE),
);

export const SourceRecord = v.object({ id: Id, name: v.string() });

export const HistoryRecord = v.object({
  id: v.string(),
  text: v.string(),
  tid: v.nullable(Id),
  actor: Id,
  via: v.pipe(v.nullable(SourceRecord), v.description('The token or program, or null for the app')),
  type: v.string(),
  at: Time,
  previous: v.pipe(v.looseObject({}), v.description('The earlier values of what changed')),
  reverted: v.boolean(),
});
export type HistoryRecord = v.InferOutput<typeof HistoryRecord>;

interface Wording {
  namesTask?: boolean;
  saysYou?: boolean;
  /** With the request of a page or a tab, sentences are in its language, and otherwise in English. */
  request?: Request | undefined;
}

/** Returns the function that gives an entry its outside shape, with a sentence for this reader. */
export async function historyRecorder(
  viewer: Viewer,
  { namesTask = true, saysYou = false, request }: Wording = {},
): Promise<(entry: HistoryEntry) => HistoryRecord> {
  const profile = await readProfile(viewer);
  const language = request && (await loadLanguageOf(request, profile.language));
  const scene = {
    calendar: calendarOf(profile, Date.now(), language),
    projects: (await listProjects(viewer)).filter(isInSight),
    namesTask,
    saysYou,
  };
  return (entry) => {
    const { id, tid, actor, via = null, type, at, previous, isReverted: reverted = false } = entry;
    return { id, text: describeEntry(entry, scene), tid, actor, via, type, at, previous, reverted };
  };
}

export async function revertRecord(
  viewer: Viewer,
  report: RevertReport<Reversal>,
  wording?: Wording,
): Promise<RevertReport> {
  const recordOf = await historyRecorder(viewer, wording);
  const { language } = await readProfile(viewer);
  const wordedIn = wording?.request ? await loadLanguageOf(wording.request, language) : ENGLISH;
  return {
    ...report,
    items: report.items.map(({ entry, others, refusal }) => ({
      ...recordOf(entry),
      others,
      refusal: refusal && wordRefusal(refusal, wordedIn),
    })),
  };
}

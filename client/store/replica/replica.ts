import { createAction } from '@reduxjs/toolkit';
import type { Action } from 'redux';
import { DEFAULT_PREFERENCES, type Profile } from '../../domain/people/profile';
import type { PullReply } from '../../domain/sync/pull';
import { pulled } from '../events';
import { requestFailed, SIGNED_OUT } from '../session/connection';
import { applyUpdate, mergeCopies, withExcerpts, type ProjectCopy } from './projectCopy';

/** Holds everything that commands can change. */
export interface Data {
  profile: Profile;
  copies: Record<string, ProjectCopy>;
}

export interface Replica extends Data {
  /** The epoch is null until the first pull. */
  epoch: string | null;
  dueCount: PullReply['dueCount'];
  /** The last pull left some projects for the next, so they are missing or behind. */
  isPartial?: true | undefined;
}

/**
 * A replica was read from the browser's storage. It may be older or newer than the page's, and may
 * hold more rows.
 */
export const replicaRecalled = createAction<Replica>('replica/recalled');

/** A pull of only some projects was answered. It says nothing about the others. */
export const portionPulled = createAction<PullReply>('replica/portionPulled');

export function emptyReplica(
  profile: Profile = {
    ...DEFAULT_PREFERENCES,
    uid: '',
    name: '',
    email: null,
    zone: 'UTC',
    seq: -1,
  },
): Replica {
  return { epoch: null, profile, copies: {}, dueCount: { day: '', count: 0 } };
}

/** This reducer avoids Immer, which would walk thousands of tasks on every change. */
export function replicaReducer(replica: Replica = emptyReplica(), action: Action): Replica {
  // Whoever has lost access must not go on seeing the data. Their outbox stays.
  if (
    requestFailed.match(action) &&
    action.payload.status === SIGNED_OUT &&
    replica.epoch !== null
  ) {
    return emptyReplica(replica.profile);
  }
  if (replicaRecalled.match(action)) return mergeReplicas(replica, action.payload);
  if (portionPulled.match(action)) return applyPortion(replica, action.payload);
  return pulled.match(action) ? applyPull(replica, action.payload.reply) : replica;
}

function applyPull(replica: Replica, reply: PullReply): Replica {
  const { epoch, pids, updates, excerpts = [], dueCount, isPartial } = reply;
  const isSameEpoch = epoch === replica.epoch;
  const held = isSameEpoch ? Object.entries(replica.copies) : [];
  const visible = new Set(pids);
  const kept = held.filter(([pid]) => visible.has(pid));
  const profile =
    isSameEpoch && replica.profile.seq >= reply.profile.seq ? replica.profile : reply.profile;

  const isSameDay = dueCount.day === replica.dueCount.day && profile === replica.profile;
  const hasNews = updates.length + excerpts.length > 0 || isPartial !== replica.isPartial;
  if (isSameEpoch && isSameDay && !hasNews && kept.length === held.length) return replica;

  const copies = Object.fromEntries(kept);
  for (const update of updates) {
    copies[update.project.pid] = applyUpdate(copies[update.project.pid], update);
  }
  for (const copy of excerpts.length > 0 ? Object.values(copies) : [])
    copies[copy.project.pid] = withExcerpts(copy, excerpts);
  return { epoch, profile, copies, dueCount, ...(isPartial && { isPartial }) };
}

/** What else has happened, such as a restore or the loss of a project, is left to the next whole pull. */
function applyPortion(replica: Replica, { epoch, updates }: PullReply): Replica {
  if (epoch !== replica.epoch || updates.length === 0) return replica;
  const copies = { ...replica.copies };
  for (const update of updates)
    copies[update.project.pid] = applyUpdate(copies[update.project.pid], update);
  return { ...replica, copies };
}

/** The page's own replica decides which projects exist. If it does not hold them all, the next pull does. */
function mergeReplicas(replica: Replica, recalled: Replica): Replica {
  if (recalled.epoch !== replica.epoch) return replica;
  const copies = Object.entries(replica.copies).map(([pid, own]): [string, ProjectCopy] => {
    const other = recalled.copies[pid];
    if (!other) return [pid, own];
    return [pid, other.cursor > own.cursor ? mergeCopies(own, other) : mergeCopies(other, own)];
  });
  return {
    ...replica,
    copies: { ...(replica.isPartial && recalled.copies), ...Object.fromEntries(copies) },
  };
}

import { msg } from '@lingui/core/macro';
import { LIMITS } from '../../limits';
import type { Profile, SavedFilter } from '../../people/profile';
import { refusal } from '../../refusal';
import { shorten } from '../../values/text';
import { differences, reviseProfile } from '../changes';
import type { Args } from '../commandTypes';
import type { Decision } from '../effect';
import { refuseClashes, reverseEdit } from '../late/clashes';
import { missing } from '../lookups';
import { ask, type Reading } from '../questions';
import { catchUpPath, findNamedIn, withFilters } from '../savedFilters';

export function* editSettings({ was, ...fields }: Args<'settings/edit'>): Decision {
  const profile = yield* ask('profile', true);
  refuseClashes<Profile>(profile, was, fields);
  const changed = differences<typeof fields>(profile, fields);
  return {
    changes: reviseProfile(profile, {
      ...changed,
      isZoneSet: profile.isZoneSet || 'zone' in fields,
    }),
    label: msg`Saved the settings`,
    undo: [{ type: 'settings/edit', args: reverseEdit(profile, changed) }],
  };
}

/** Only the first browser to report its zone sets it. The user did not ask, so there is no undo. */
export function* detectZone({ zone }: Args<'settings/detectZone'>): Decision {
  const profile = yield* ask('profile', true);
  return {
    changes: profile.isZoneSet ? [] : reviseProfile(profile, { zone, isZoneSet: true }),
    undo: [],
  };
}

export function* saveFilter({ before, named, ...filter }: Args<'filter/create'>): Decision {
  const profile = yield* ask('profile', true);
  const { filters } = profile;
  if (filters.some(({ fid }) => fid === filter.fid)) throw refusal(409, 'filter.idTaken');
  if (filters.length >= LIMITS.savedFilters) {
    throw refusal(400, 'filter.tooMany');
  }
  const index = filters.findIndex(({ fid }) => fid === before);
  const path = yield* catchUpPath(filter.path, profile, named);
  const was = { name: filter.name, path, named: yield* findNamedIn(path, profile) };
  return {
    changes: reviseProfile(profile, {
      filters: filters.toSpliced(index < 0 ? filters.length : index, 0, { ...filter, path }),
    }),
    label: msg`Saved the filter “${{ name: shorten(filter.name) }}”`,
    undo: [{ type: 'filter/delete', args: { fid: filter.fid, was } }],
    assumed: { named: named ?? was.named },
  };
}

export function* editFilter({ fid, named, was, ...fields }: Args<'filter/edit'>): Decision {
  const profile = yield* ask('profile', true);
  const filter = profile.filters.find((each) => each.fid === fid);
  if (!filter) throw missing('filter');
  const path = fields.path && (yield* catchUpPath(fields.path, profile, named));
  const given = { ...fields, ...(path && { path }) };
  refuseClashes<SavedFilter>(filter, yield* caughtUp(was, profile), given);
  const namedNow = yield* findNamedIn(path ?? '', profile);
  const edited = { ...filter, ...differences<SavedFilter>(filter, given) };
  const filters = profile.filters.map((each) => (each === filter ? edited : each));
  // The undo puts back only what was given, since the text may have followed a rename by then.
  const earlier = {
    ...(fields.name && { name: filter.name }),
    ...(path && { path: filter.path, named: yield* findNamedIn(filter.path, profile) }),
  };
  return {
    changes: reviseProfile(profile, withFilters(profile, filters)),
    label: msg`Updated the filter “${{ name: shorten(edited.name) }}”`,
    undo: [{ type: 'filter/edit', args: { fid, ...earlier, was: { ...given, named: namedNow } } }],
    assumed: { named: named ?? namedNow },
  };
}

export function* deleteFilter({ fid, was }: Args<'filter/delete'>): Decision {
  const profile = yield* ask('profile', true);
  const index = profile.filters.findIndex((each) => each.fid === fid);
  const filter = profile.filters[index];
  if (!filter) throw missing('filter');
  refuseClashes<SavedFilter>(filter, yield* caughtUp(was, profile));
  const named = yield* findNamedIn(filter.path, profile);
  return {
    changes: reviseProfile(profile, { filters: profile.filters.toSpliced(index, 1) }),
    label: msg`Deleted the filter “${{ name: shorten(filter.name) }}”`,
    undo: [
      {
        type: 'filter/create',
        args: { ...filter, named, before: profile.filters[index + 1]?.fid },
      },
    ],
  };
}

/** A text that has only followed a rename is still the one that the sender saw. */
function* caughtUp(
  { named, ...was }: Args<'filter/edit'>['was'] = {},
  profile: Profile,
): Reading<Partial<SavedFilter>> {
  return was.path ? { ...was, path: yield* catchUpPath(was.path, profile, named) } : was;
}

import { countOf } from '../../values/text';
import type { Change } from '../changes';
import type { Args } from '../commandTypes';
import type { Decision } from '../effect';
import { missing } from '../lookups';
import { ask } from '../questions';
import { rankAfter } from '../ranking';

/** An import is stored in projects without members. This last step gives them all their owner. */
export function* finishImport({ iid }: Args<'import/finish'>): Decision {
  const projects = yield* ask('staged', iid);
  if (projects.length === 0) throw missing('import');
  let rank = yield* ask('lastProjectRank', null);
  return {
    changes: projects.map((project): Change => ({
      kind: 'project',
      before: null,
      after: { ...project, rank: (rank = rankAfter(rank)) },
    })),
    label: `Imported ${countOf(projects.length, 'project')}`,
    undo: projects.map(({ pid }) => ({ type: 'project/delete', args: { pid } })),
  };
}

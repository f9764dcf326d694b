import { onDemand, type OnDemand } from '../domain/onDemand';

type Rulebook = Pick<typeof import('./workingCopy'), 'WorkingCopy'> &
  Pick<typeof import('../domain/commands/vocabulary'), 'isCommandType'> &
  Pick<typeof import('../domain/formIntents'), 'intentsOf'>;

/** All that it takes to run a command. Showing a page takes none of it, so it comes straight after. */
export const rulebook: OnDemand<Rulebook> = onDemand(async () => {
  const [{ WorkingCopy }, { isCommandType }, { intentsOf }] = await Promise.all([
    import(/* webpackChunkName: "rules" */ './workingCopy'),
    import(/* webpackChunkName: "rules" */ '../domain/commands/vocabulary'),
    import(/* webpackChunkName: "rules" */ '../domain/formIntents'),
  ]);
  return { WorkingCopy, isCommandType, intentsOf };
});

import { onDemand, type OnDemand } from '../../domain/onDemand';

type Rules = Pick<typeof import('./workingCopy'), 'WorkingCopy'> &
  Pick<typeof import('./gestureLabel'), 'labelGesture'> &
  Pick<typeof import('../../domain/commands/commandTypes'), 'isCommandType'> &
  Pick<typeof import('../../domain/forms/intents'), 'intentsOf'> &
  Pick<typeof import('../../domain/tasks/fieldLists'), 'BLANK_TASK'>;

/**
 * Holds all the code that running a command needs. Showing a page needs none of it, so it loads
 * straight after hydration.
 */
export const lazyRules: OnDemand<Rules> = onDemand(async () => {
  const [{ WorkingCopy }, { labelGesture }, { isCommandType }, { intentsOf }, { BLANK_TASK }] =
    await Promise.all([
      import(/* webpackChunkName: "rules" */ './workingCopy'),
      import(/* webpackChunkName: "rules" */ './gestureLabel'),
      import(/* webpackChunkName: "rules" */ '../../domain/commands/commandTypes'),
      import(/* webpackChunkName: "rules" */ '../../domain/forms/intents'),
      import(/* webpackChunkName: "rules" */ '../../domain/tasks/fieldLists'),
    ]);
  return { WorkingCopy, labelGesture, isCommandType, intentsOf, BLANK_TASK };
});

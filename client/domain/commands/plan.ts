import type { Change } from './changes';
import { resolve, type AsyncReader, type Lookup, type Reader } from './lookups';
import type { Intent } from './vocabulary';

export interface Context {
  /** The user who acts. */
  uid: string;
  now: string;
}

export interface Effect {
  /** Empty when everything is already as the command asks. */
  changes: Change[];
  /** What happened, for the user: "Completed “Buy milk”". */
  label: string;
  /** The commands that reverse this one, in order. Empty if nothing can. */
  undo: Intent[];
}

/** A rule, split in two so that the reading can wait for a database while the deciding stays pure. */
export interface Plan {
  lookups: Lookup<unknown>[];
  decide(values: unknown[], context: Context): Effect;
}

export function plan<Rows extends object>(
  lookups: { [Name in keyof Rows]: Lookup<Rows[Name]> },
  decide: (rows: Rows, context: Context) => Effect,
): Plan {
  const names = Object.keys(lookups);
  return {
    lookups: Object.values(lookups),
    decide: (values, context) =>
      decide(
        Object.fromEntries(names.map((name, index) => [name, values[index]])) as Rows,
        context,
      ),
  };
}

export function decideNow(plan: Plan, reader: Reader, context: Context): Effect {
  const values = plan.lookups.map((lookup) => lookup.accept(reader[lookup.question](lookup.key)));
  return plan.decide(values, context);
}

export async function decideLater(
  plan: Plan,
  reader: AsyncReader,
  context: Context,
): Promise<Effect> {
  const values = [];
  for (const lookup of plan.lookups) values.push(await resolve(reader, lookup));
  return plan.decide(values, context);
}

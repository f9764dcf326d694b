import { intentsOf } from '../../client/domain/forms/intents';
import type { FormType } from '../../client/domain/forms/submission';
import { Writer } from './writer';

/** Does for a program what one of the app's forms does for a user, all or nothing. */
export async function runForm(
  writer: Writer,
  type: FormType,
  args: Record<string, unknown>,
): Promise<void> {
  const context = { uid: writer.uid, now: new Date().toISOString() };
  await writer.run(...(await writer.read(intentsOf({ type, args }, context))));
}

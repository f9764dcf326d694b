import * as v from 'valibot';

const TIME_RULE = 'must be a time such as 2030-05-10T17:45:00Z';

/**
 * What a command may say of the moment at which it was made. It stands beside the arguments, and is
 * no part of what makes two commands the same.
 */
export const Origin = v.object({
  at: v.optional(
    v.pipe(
      v.string(TIME_RULE),
      v.description('When it was made. A time in the future counts as now'),
      v.isoTimestamp(TIME_RULE),
      v.check((time) => Date.parse(time) >= 0, TIME_RULE),
    ),
  ),
});
export type Origin = v.InferOutput<typeof Origin>;

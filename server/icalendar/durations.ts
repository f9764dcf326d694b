import { LIMITS } from '../../client/domain/limits';

/**
 * Reads an ISO 8601 duration that counts from the due time, such as `-PT15M`. Returns null if it is
 * malformed, falls after the due time or is over the limit.
 */
export function minutesBefore(duration: string): number | null {
  const [, sign, length = ''] = /^(?:TRIGGER:)?(-?)(.*)/.exec(duration) ?? [];
  const minutes = minutesInIso(length);
  return minutes !== null && (sign || minutes === 0) && minutes <= LIMITS.reminderMinutes
    ? minutes
    : null;
}

/** Reads an ISO 8601 duration of whole minutes, such as `PT1H30M`. */
export function minutesInIso(duration: string): number | null {
  const [whole, ...counts] =
    /^P(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:0+S)?)?$/.exec(duration) ?? [];
  if (!whole) return null;
  return [7 * 24 * 60, 24 * 60, 60, 1].reduce(
    (sum, unit, index) => sum + unit * Number(counts[index] ?? 0),
    0,
  );
}

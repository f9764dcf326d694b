const USUAL_TIMES: Record<string, string> = {
  midnight: '00:00',
  morning: '09:00',
  noon: '12:00',
  midday: '12:00',
  afternoon: '12:00',
  evening: '19:00',
  night: '22:00',
};

/** People who say "at 5" mean the afternoon, and by "at 7" the morning. */
const FIRST_MORNING_HOUR = 7;
/** A night runs on into the next day until this hour. */
export const FIRST_DAWN_HOUR = 5;

/** Reads a phrase that `TIME` matched, as `HH:MM`. `isLate` says that the night is meant. */
export function readTime(phrase: string, isLate: boolean = /night/i.test(phrase)): string {
  const text = phrase.toLowerCase();
  const [, digits, minutes, half] = /(\d\d?)(?:[:.]?(\d\d))? ?(?:([ap])\.?m)?/.exec(text) ?? [];
  if (!digits) return USUAL_TIMES[/\w+$/.exec(text)?.[0] ?? ''] ?? '12:00';

  let hour = Number(digits);
  if (half) hour = (hour % 12) + (half === 'p' ? 12 : 0);
  else if (isLate && hour <= 12 && hour % 12 < FIRST_DAWN_HOUR) hour %= 12;
  else if (hour < 12 && !digits.startsWith('0') && !text.includes('morning')) {
    const isAfternoon = isLate || /afternoon|evening|night/.test(text) || hour < FIRST_MORNING_HOUR;
    if (isAfternoon) hour += 12;
  }
  return `${String(hour).padStart(2, '0')}:${minutes ?? '00'}`;
}

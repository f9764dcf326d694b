import { LIMITS } from '../limits';

export const USUAL_LENGTHS: readonly number[] = [15, 30, 45, 60, 90, 120, 180, 240];

const AMOUNT = '\\d{1,6}(?:[.,]\\d+)?';
const LENGTH = new RegExp(
  `^(?:(${AMOUNT}) ?d(?:ays?)? ?)?(?:(${AMOUNT}) ?(?:h(?:(?:ou)?rs?)?|:) ?)?(?:(\\d{1,6}) ?(?:m(?:in(?:ute)?s?)?)?)?$`,
);

/** Reads "45", "45 min", "1h30", "1.5 hours" or "2 days" as minutes, or returns null. */
export function readLength(text: string): number | null {
  const plain = text
    .trim()
    .toLowerCase()
    .replace(/^for /, '')
    .replace(/^half an hour$/, '30')
    .replace(/^(an?|one) /, '1 ');
  const [, days = '0', hours = '0', minutes = '0'] = LENGTH.exec(plain) ?? [];
  const amountOf = (digits: string) => Number(digits.replace(',', '.'));
  const total = Math.round((amountOf(days) * 24 + amountOf(hours)) * 60 + Number(minutes));
  return total > 0 && total <= LIMITS.durationMinutes ? total : null;
}

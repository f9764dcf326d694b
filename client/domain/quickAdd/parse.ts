import { LIMITS } from '../limits';
import { reminderAt, type Moment } from '../tasks/reminders';
import { isCertain } from './certainty';
import type { Fields, Phrase, PhraseFields, Surroundings } from './fields';
import { fieldsOfNewTask } from './newTask';
import { NUMBER } from './phrases';
import { DUE_PHRASE, readDue, REMINDER_PHRASE } from './readDue';
import { readRepeat, repeatPhraseFor } from './readRepeat';
import { otherSignReaders, projectReader, type SignReader } from './readSigns';
import {
  HOURS_PHRASE,
  LENGTH_PHRASE,
  RANGE_PHRASE,
  readHoursPhrase,
  readLengthPhrase,
  readStartPhrase,
  START_PHRASE,
} from './readSpan';

export interface Parsed {
  descr: string;
  fields: Fields;
  /** The phrases that left the title. */
  taken: Phrase[];
  /** The phrases that may be a date, and that stay in the title unless the user accepts them. */
  offered: Phrase[];
}

const LONGEST_READ = 2 * LIMITS.titleCharacters;
const NOTES = /(?<=\s)\/\/\s+\S[^]*/g;
const QUOTED = /"[^"]*"|“[^”]*”|\[[^\]]*\]\(/g;
/** With a capital, these are people and not days. */
const NAMES = /\bT[Oo][MmDd]\b/g;

const SHORT_DISTANCE = new RegExp(`^\\+?(${NUMBER}) ?(?<=[\\d ])(?!at\\b)([a-z]+)`, 'i');
/** As in a length, "30m" is minutes. Any other "m" is months. */
const SHORT_MINUTES = /^(\+?\d{1,2}[05]) ?m$/i;
const UNITS = ['days', 'weeks', 'months', 'years', 'hours', 'minutes'];

/** "Reschedule the dentist from Monday to Friday" names no stretch of work. */
const MOVES_A_DATE =
  /^(?:reschedule|postpone|rebook|change|shift|push|move (?!in\b|out\b|house\b))/i;

/** Splits what was typed into a title and the fields that it names. Words in quotes are left alone. */
export function parseQuickAdd(text: string, surroundings: Surroundings): Parsed {
  const untouched = { descr: text, fields: {}, taken: [], offered: [] };
  if (text.length > LONGEST_READ) return untouched;
  const { taken, offered } = findPhrases(text, surroundings);

  let descr = text;
  for (const phrase of taken.toReversed())
    descr = descr.slice(0, phrase.start).trimEnd() + descr.slice(phrase.start + phrase.text.length);
  descr = descr.replace(/^[\s,;:]+|[\s,;]+$/g, '');
  // A task that is called "Tomorrow" needs its title more than its date.
  if (taken.length === 0 || descr === '') return { ...untouched, offered };

  const said: PhraseFields = {};
  for (const phrase of taken) Object.assign(said, phrase.fields);
  const { remindAt, ...fields } = said;
  const reminding = remindAt && findReminder(remindAt, fields, surroundings);
  const isStartLate = Boolean(fields.start && fields.due && fields.start > fields.due);
  if (reminding === null || isStartLate) {
    const impossible = taken
      .filter((phrase) => (isStartLate ? phrase.fields.start : phrase.fields.remindAt))
      .map((phrase) => phrase.text);
    return parseQuickAdd(text, {
      ...surroundings,
      rejected: [...(surroundings.rejected ?? []), ...impossible],
    });
  }
  Object.assign(fields, reminding);
  const labels = taken.flatMap((phrase) => phrase.fields.labels ?? []);
  if (labels.length > 0) fields.labels = labels;
  if (fields.dueTime && fields.due === null) delete fields.dueTime;
  return { descr, fields, taken, offered };
}

/**
 * Lists the phrases of some kind that a text holds, even those that count only once it has a title, or
 * once a later one has gone.
 */
export function findEveryPhrase(
  text: string,
  surroundings: Surroundings,
  isOfKind: (fields: Fields) => boolean,
): string[] {
  if (text.length > LONGEST_READ) return [];
  const found = findPhrases(text, surroundings)
    .taken.filter(({ fields }) => isOfKind(fields))
    .map((phrase) => phrase.text);
  if (found.length === 0) return [];
  const rejected = [...(surroundings.rejected ?? []), ...found];
  return [...found, ...findEveryPhrase(text, { ...surroundings, rejected }, isOfKind)];
}

/** A moment counts back from the box's date if it can, and else gives the task its own. */
function findReminder(moment: Moment, named: Fields, surroundings: Surroundings) {
  const { box, calendar } = surroundings;
  const boxed = fieldsOfNewTask({ pid: '', ...box }, named, surroundings);
  // Today by itself is no date to keep, since a time that has passed means tomorrow.
  const isKept = box?.due && (box.dueTime ?? box.due > calendar.today);
  const kept = isKept ? reminderAt(moment, boxed, calendar.zone) : null;
  return kept ?? reminderAt(moment, named, calendar.zone);
}

/** Reads a text that is nothing but a date, a time or a repeat. Returns null unless all of it is. */
export function parseSchedule(text: string, surroundings: Surroundings): Fields | null {
  const plain = text.trim().replace(/\s+/g, ' ');
  for (const [pattern, read] of scheduleReaders(plain, surroundings)) {
    const [found] = plain.length > LIMITS.titleCharacters ? [] : plain.matchAll(pattern);
    if (found?.[0] === plain) return read(found);
  }
  return null;
}

/** Reads a text that is nothing but a schedule, which may have a start, a range or a length too. */
export function parsePlan(text: string, surroundings: Surroundings): Fields | null {
  // In a title, "9:30" might be a verse or a score.
  const whole = parseSchedule(text.trim().replace(/^\d:\d\d$/, 'at $&'), surroundings);
  if (whole) return whole;
  const { descr, fields } = parseQuickAdd(`Task ${text.trim()}`, surroundings);
  const { labels, priority, notes, reminder, ...plan } = fields;
  const isOnlyPlan =
    descr === 'Task' && [labels, priority, notes, reminder].every((each) => each === undefined);
  return isOnlyPlan && Object.keys(plan).length > 0 ? plan : null;
}

/** A box that asks for a date also takes "15" for the 15th, and "3 days" or "3d" for a distance. */
export function parseAskedDate(text: string, surroundings: Surroundings): Fields | null {
  const spelledOut = text
    .trim()
    .replace(SHORT_MINUTES, '$1 minutes')
    .replace(SHORT_DISTANCE, (_, count: string, unit: string) => {
      const word = UNITS.find((each) => each.startsWith(unit.toLowerCase())) ?? unit;
      return `in ${count} ${word}`;
    })
    .replace(/^\d\d?(?=$| (?:at )?\d)/, '$&th');
  return parsePlan(text, surroundings) ?? parsePlan(spelledOut, surroundings);
}

function scheduleReaders(
  text: string,
  surroundings: Surroundings,
): [repeats: SignReader, dates: SignReader] {
  return [
    [repeatPhraseFor(text), (found) => readRepeat(found, surroundings)],
    [DUE_PHRASE, (found) => readDue(found, surroundings)],
  ];
}

function findPhrases(text: string, surroundings: Surroundings): Pick<Parsed, 'taken' | 'offered'> {
  const { projects, rejected = [], accepted = [] } = surroundings;
  const [taken, offered]: [Phrase[], Phrase[]] = [[], []];
  // What has been read is covered and keeps its length, so that positions in the text stay right.
  let unread = text.replace(QUOTED, ({ length }) => '#'.repeat(length));

  function scan([pattern, read]: SignReader, isMeant: (phrase: Phrase) => boolean = () => true) {
    // Of two phrases for the same field the later counts, and the other stays in the title.
    for (const found of [...unread.matchAll(pattern)].reverse()) {
      const [start, end] = [found.index, found.index + found[0].length];
      const fields = read(found);
      const phrase = fields && { start, text: text.slice(start, end), fields };
      const isOpen = phrase && !rejected.includes(phrase.text) && !setsAgain(taken, phrase);
      if (isOpen) (isMeant(phrase) ? taken : offered).push(phrase);
      const cover = phrase && taken.includes(phrase) ? ' ' : '#';
      unread = unread.slice(0, start) + cover.repeat(end - start) + unread.slice(end);
    }
  }

  scan([NOTES, ({ index = 0 }) => ({ notes: text.slice(index + 2).trim() })]);
  scan(projectReader(projects));
  const pid = taken.find(({ fields }) => fields.pid)?.fields.pid ?? surroundings.pid;
  const home = projects.find((project) => project.pid === pid);
  for (const reader of otherSignReaders(projects, home)) scan(reader);

  if (unread.includes('!'))
    scan([
      REMINDER_PHRASE,
      (found) => {
        const remindAt = readDue(found, surroundings);
        return remindAt && remindAt.due !== null ? { reminder: 0, remindAt } : null;
      },
    ]);

  unread = unread.replace(NAMES, '###');
  const isAccepted = (phrase: Phrase) => accepted.includes(phrase.text);
  const isLast = (phrase: Phrase) => isAccepted(phrase) || endsTitle(phrase, unread);
  const isSure = (phrase: Phrase) => isAccepted(phrase) || isCertain(phrase, unread, text);
  const [repeats] = scheduleReaders(unread, surroundings);
  scan([LENGTH_PHRASE, readLengthPhrase], isLast);
  scan([HOURS_PHRASE, readHoursPhrase], isLast);
  // A repeat goes before a start, since "every day starting Monday" is one phrase.
  scan(repeats, isSure);
  for (const pattern of [RANGE_PHRASE, START_PHRASE])
    scan(
      [pattern, (found) => readStartPhrase(found, surroundings)],
      MOVES_A_DATE.test(text) ? isAccepted : isLast,
    );
  const hasHours = taken.some(({ fields }) => fields.dueTime && fields.duration);
  scan([DUE_PHRASE, (found) => readDue(found, surroundings, hasHours)], isSure);

  const inOrder = (phrases: Phrase[]) => phrases.sort((a, b) => a.start - b.start);
  return {
    taken: inOrder(taken),
    offered: inOrder(offered.filter((each) => !setsAgain(taken, each))),
  };
}

/** Tells whether nothing but the rest of the schedule follows a phrase, as in "for 1h tomorrow". */
function endsTitle({ start, text }: Phrase, unread: string): boolean {
  const rest = [repeatPhraseFor(unread), RANGE_PHRASE, START_PHRASE, DUE_PHRASE].reduce(
    (left, pattern) => left.replace(pattern, ''),
    unread.slice(start + text.length),
  );
  return /^[\s,.;]*$/.test(rest);
}

function setsAgain(taken: Phrase[], { fields }: Phrase): boolean {
  return Object.keys(fields).some(
    (field) => field !== 'labels' && taken.some((other) => field in other.fields),
  );
}

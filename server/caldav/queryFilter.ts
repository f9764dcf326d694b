import { instantOf } from '../../client/domain/dates/zones';
import { Refusal } from '../../client/domain/refusal';
import { foldCase } from '../../client/domain/values/text';
import { childrenNamed, type Component } from '../icalendar/components';
import { parameterOf, propertiesIn, unescaped, type Property } from '../icalendar/readProperties';
import { readTime, TIME_PATTERN, type Surroundings, type Time } from '../icalendar/readTimes';
import { readTodo, type Todo } from '../icalendar/readTodo';
import { present } from '../icalendar/writeProperties';
import { DavRefusal } from './errors';
import { childOf, childrenOf, ownTextOf, xml, type Element } from './xml';

// This is the filter of a calendar-query, which RFC 4791 defines in section 9.7.

type Test<Subject> = (subject: Subject, surroundings: Surroundings) => boolean;

interface Range {
  start: number;
  end: number;
}

/** Each is tried on every task of the list. */
const MOST_CONDITIONS = 50;

/** Returns the test of a served calendar. `zone` is the one in which a plain date begins and ends. */
export function readQueryFilter(
  filter: Element | undefined,
  zone: string,
): (calendar: Component) => boolean {
  if (filter && filter.getElementsByTagName('*').length > MOST_CONDITIONS)
    throw invalid(`A filter may have ${MOST_CONDITIONS} conditions.`);
  const tests = childrenOf(filter, 'c:comp-filter').map(componentFilter);
  return (calendar) =>
    tests.every((test) => test({ name: '', lines: [], children: [calendar] }, { calendar, zone }));
}

function componentFilter(filter: Element): Test<Component> {
  const range = rangeIn(filter);
  return someOf(filter, (parent, name) => childrenNamed(parent, name), [
    (component, surroundings) =>
      !range ||
      component.name !== 'VTODO' ||
      overlaps(readTodo(component, surroundings), range, surroundings),
    ...childrenOf(filter, 'c:prop-filter').map(propertyFilter),
    ...childrenOf(filter, 'c:comp-filter').map(componentFilter),
  ]);
}

function propertyFilter(filter: Element): Test<Component> {
  const [range, hasText] = [rangeIn(filter), textMatch(filter)];
  return someOf(filter, propertiesIn, [
    ({ value }) => hasText(unescaped(value)),
    (property, surroundings) => {
      const instant = range && instantAt(readTime(property, surroundings), surroundings);
      return !range || (instant !== undefined && range.start <= instant && instant < range.end);
    },
    ...childrenOf(filter, 'c:param-filter').map(parameterFilter),
  ]);
}

function parameterFilter(filter: Element): Test<Property> {
  const valuesOf = (property: Property, name: string) =>
    present(parameterOf(property, name.toLowerCase()));
  return someOf(filter, valuesOf, [textMatch(filter)]);
}

/** A filter holds if some part with its name passes all tests, or else if it wants none and finds none. */
function someOf<Whole, Part>(
  filter: Element,
  partsNamed: (whole: Whole, name: string) => Part[],
  tests: Test<Part>[],
): Test<Whole> {
  const name = filter.getAttribute('name')?.toUpperCase();
  if (!name) throw invalid('A filter must have a name.');
  if (childOf(filter, 'c:is-not-defined')) return (whole) => partsNamed(whole, name).length === 0;
  return (whole, surroundings) =>
    partsNamed(whole, name).some((part) => tests.every((test) => test(part, surroundings)));
}

function textMatch(filter: Element): (text: string) => boolean {
  const match = childOf(filter, 'c:text-match');
  if (!match) return () => true;
  const fold = match.getAttribute('collation') === 'i;octet' ? String : foldCase;
  const [wanted, isNegated] = [
    fold(ownTextOf(match)),
    match.getAttribute('negate-condition') === 'yes',
  ];
  return (text) => fold(text).includes(wanted) !== isNegated;
}

function rangeIn(filter: Element): Range | undefined {
  const range = childOf(filter, 'c:time-range');
  const bound = (name: string, otherwise: number) => {
    const written = range?.getAttribute(name);
    const instant = written
      ? Date.parse(written.replace(TIME_PATTERN, '$1-$2-$3T$4:$5:$6Z'))
      : otherwise;
    if (Number.isNaN(instant)) throw invalid(`The ${name} of a time range must be a time in UTC.`);
    return instant;
  };
  return range && { start: bound('start', -Infinity), end: bound('end', Infinity) };
}

/** A repeat is taken to go on for ever, which may give a client more than it asked for. */
function overlaps(todo: Todo, { start, end }: Range, surroundings: Surroundings): boolean {
  const [begins, due] = [todo.begins, todo.due].map((time) => instantAt(time, surroundings));
  const dated = begins ?? due;
  const [first, last] =
    dated === undefined
      ? [
          Date.parse(todo.createdAt ?? ''),
          todo.completedAt ? Date.parse(todo.completedAt) : Infinity,
        ]
      : [dated, todo.repeat ? Infinity : (due ?? dated)];
  return !(first > end) && last >= start;
}

function instantAt(time: Time | null, { zone }: Surroundings): number | undefined {
  return time
    ? instantOf({ day: time.day, time: time.time ?? '00:00' }, time.zone ?? zone)
    : undefined;
}

function invalid(detail: string): Refusal {
  return new DavRefusal(403, detail, xml('c:valid-filter'));
}

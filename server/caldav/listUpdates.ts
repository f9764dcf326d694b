import * as v from 'valibot';
import type { Args } from '../../client/domain/commands/commandTypes';
import { reasonOf } from '../../client/domain/refusal';
import { parse } from '../../client/domain/values/parse';
import { formatCount, withPlainLineBreaks } from '../../client/domain/values/text';
import { LongText, Title } from '../../client/domain/values/textSchemas';
import { withoutControls } from '../icalendar/components';
import { nearestColor } from './colors';
import { DavRefusal } from './errors';
import type { ListExtras } from './lists';
import { refuseManyProperties } from './multistatus';
import { childOf, childrenOf, innerXmlOf, ownTextOf, tagOf, xml, type Element } from './xml';

/** A property to set, or without an element one to remove. */
export interface Update {
  tag: string;
  element?: Element;
}

export interface ListSettings {
  fields: Omit<Args<'project/edit'>, 'pid' | 'was'>;
  extras: ListExtras;
  /** Says, by their tags, why some properties cannot be set. */
  faults: Map<string, string>;
}

/** These describe a new list, and cannot be changed afterwards. */
export const KINDS = ['d:resourcetype', 'c:supported-calendar-component-set'];
const PROTECTED = /^(d:|cs:getctag$|c:(supported-|max-|min-|calendar-home-set$|calendar-data$))/;
const MOST_EXTRA_CHARACTERS = 64 * 1024;

export function updatesIn(root: Element | undefined, allowed: string[]): Update[] {
  if (root && !allowed.includes(tagOf(root)))
    throw new DavRefusal(400, 'The body does not fit the method.');
  const steps = childrenOf(root).flatMap((step) =>
    childrenOf(childOf(step, 'd:prop')).map((element) => ({
      element,
      isSet: tagOf(step) === 'd:set',
    })),
  );
  refuseManyProperties(steps.map(({ element }) => element));
  return steps.map(({ element, isSet }) => ({ tag: tagOf(element), ...(isSet && { element }) }));
}

export function refuseOtherKinds(updates: Update[], method: string): void {
  const [type, components] = KINDS.map((tag) => updates.find((each) => each.tag === tag)?.element);
  if (method === 'MKCOL' && !childOf(type, 'c:calendar'))
    throw new DavRefusal(
      403,
      'Only a list of to-dos can be made here.',
      xml('d:valid-resourcetype'),
    );
  const names = childrenOf(components).map((each) => each.getAttribute('name')?.toUpperCase());
  if (names.length > 0 && !names.includes('VTODO'))
    throw new DavRefusal(
      403,
      'Lockstep holds to-dos, and no events.',
      xml('c:supported-calendar-component'),
    );
}

export function settingsFrom(updates: Update[], before: ListExtras): ListSettings {
  const properties = new Map(Object.entries(before.properties ?? {}));
  const { fields, extras, faults }: ListSettings = {
    fields: {},
    extras: { ...before },
    faults: new Map(),
  };

  for (const { tag, element } of updates) {
    const value = withoutControls(withPlainLineBreaks(ownTextOf(element))).trim();
    try {
      if (tag === 'd:displayname') {
        Object.assign(fields, parse(v.object({ name: Title }), { name: value }));
      } else if (tag === 'c:calendar-description') {
        Object.assign(fields, parse(v.object({ descr: LongText }), { descr: value }));
      } else if (tag === 'apple:calendar-color') {
        const color = nearestColor(value);
        if (color) fields.color = color;
        extras.color = color && value;
      } else if (tag === 'apple:calendar-order') {
        extras.order = /^-?\d{1,9}$/.test(value) ? Number(value) : undefined;
      } else if (PROTECTED.test(tag)) {
        throw new DavRefusal(403, 'This property cannot be set.');
      } else if (element) {
        properties.set(tag, innerXmlOf(element));
        if (JSON.stringify([...properties]).length > MOST_EXTRA_CHARACTERS)
          throw new DavRefusal(
            403,
            `A list's further properties may have ${formatCount(MOST_EXTRA_CHARACTERS)} characters.`,
          );
      } else {
        properties.delete(tag);
      }
    } catch (error) {
      faults.set(tag, reasonOf(error).detail);
    }
  }
  return { fields, extras: { ...extras, properties: Object.fromEntries(properties) }, faults };
}

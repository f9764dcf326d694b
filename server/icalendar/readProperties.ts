import ICAL from 'ical.js';
import { nameOf, type Component } from './components';

export interface Property {
  /** The names are in lower case. */
  parameters: Partial<Record<string, string | string[]>>;
  /** The value is as it was written, with its escapes. */
  value: string;
}

/** With this design ical.js reads the parameters, and takes no value for a date or a number. */
const RAW_VALUES = { value: {}, param: ICAL.design.icalendar.param as unknown, property: {} };

export function readProperty(line: string): Property {
  try {
    const [, parameters, , value] = ICAL.parse.property(
      line,
      RAW_VALUES as typeof ICAL.design.icalendar,
    ) as [string, Property['parameters'], string, string];
    return { parameters, value };
  } catch {
    // A faulty parameter does not cost the value.
    return { parameters: {}, value: line.slice(line.indexOf(':') + 1) };
  }
}

export function propertiesIn({ lines }: Component, name: string): Property[] {
  return lines.filter((line) => nameOf(line) === name).map(readProperty);
}

export function parameterOf({ parameters }: Property, name: string): string {
  return String(parameters[name] ?? '');
}

/** Returns the first such property's text, which is empty if there is none. */
export function textIn({ lines }: Component, name: string): string {
  const line = lines.find((each) => nameOf(each) === name);
  return line ? unescaped(readProperty(line).value) : '';
}

export function textsIn(component: Component, name: string): string[] {
  return propertiesIn(component, name).map(({ value }) => unescaped(value));
}

/** Returns the items of all such properties, each of which is a list with commas. */
export function itemsIn(component: Component, name: string): string[] {
  return propertiesIn(component, name)
    .flatMap(({ value }) => value.match(/(?:\\.?|[^,\\])+/g) ?? [])
    .map(unescaped);
}

export function unescaped(value: string): string {
  return value.replace(/\\([\\;,nN])/g, (_, sign: string) => (/n/i.test(sign) ? '\n' : sign));
}

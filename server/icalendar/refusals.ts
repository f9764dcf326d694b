import { msg } from '@lingui/core/macro';
import type { Message, With } from '../../client/domain/messages/i18n';
import { refusalsOf, type Refuse } from '../../client/domain/refusal';

/** Why a text is not iCalendar. */
export const ICALENDAR_REFUSALS = {
  'icalendar.misplacedEnd': ({ line, name }: With<'line' | 'name'>): Message =>
    msg`Line ${line}: This is not valid iCalendar. END:${name} is out of place.`,
  'icalendar.noEnd': ({ line, name }: With<'line' | 'name'>): Message =>
    msg`Line ${line}: This is not valid iCalendar. ${name} has no END.`,
  'icalendar.notDate': ({ line, name, text }: With<'line' | 'name' | 'text'>): Message =>
    msg`Line ${line}: This is not valid iCalendar. Its ${name} “${text}” is no date.`,
  'icalendar.notOneCalendar': ({ line }: With<'line'>): Message =>
    msg`Line ${line}: This is not valid iCalendar. It must be one VCALENDAR.`,
  'icalendar.notProperty': ({ line, text }: With<'line' | 'text'>): Message =>
    msg`Line ${line}: This is not valid iCalendar. “${text}” is no property.`,
  'icalendar.tooDeep': ({ line }: With<'line'>): Message =>
    msg`Line ${line}: This is not valid iCalendar. Its parts are nested too deeply.`,
};

export const icalendarRefusal: Refuse<typeof ICALENDAR_REFUSALS> = refusalsOf(ICALENDAR_REFUSALS);

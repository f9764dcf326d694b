import { LIMITS } from '../../client/domain/limits';
import type { Profile } from '../../client/domain/people/profile';
import { isEditable } from '../../client/domain/projects';
import type { CalendarFile } from '../queries/tasks/calendarFiles';
import { readProfile } from '../queries/users/users';
import type { Viewer } from '../queries/viewer';
import { HOME_PATH, PRINCIPAL_PATH } from './addresses';
import { hexOf, nearestColor } from './colors';
import type { Exchange } from './exchange';
import { syncTokenOf, type List } from './lists';
import { CALENDAR_TYPE, type Served } from './serveTask';
import { escaped, xml } from './xml';

/** Gives each property's content as XML, by its tag. It is worked out only if it is asked for. */
export type Properties = Partial<Record<string, () => string>>;

/** Holds what every resource's properties may rest on. */
export interface Visit {
  basePath: string;
  profile: Profile;
  isReadOnly: boolean;
}

const READING = ['d:read', 'd:read-current-user-privilege-set'];
const WRITING = ['d:write', 'd:write-content', 'd:write-properties', 'd:bind', 'd:unbind'];
const REPORTS = ['d:sync-collection', 'c:calendar-multiget', 'c:calendar-query'];

export async function visitOf({ services, caller }: Exchange, viewer: Viewer): Promise<Visit> {
  return {
    basePath: services.settings.basePath,
    profile: await readProfile(viewer),
    isReadOnly: Boolean(caller.credential?.isReadOnly),
  };
}

export function rootProperties(visit: Visit): Properties {
  return {
    ...accountProperties(visit, false),
    'd:resourcetype': () => xml('d:collection'),
    'd:displayname': () => 'Lockstep',
  };
}

export function principalProperties(visit: Visit): Properties {
  const { name, email } = visit.profile;
  return {
    ...accountProperties(visit, false),
    'd:resourcetype': () => xml('d:collection') + xml('d:principal'),
    'd:displayname': () => escaped(name),
    'c:calendar-user-address-set': () =>
      href(email ? `mailto:${email}` : visit.basePath + PRINCIPAL_PATH),
  };
}

export function homeProperties(visit: Visit): Properties {
  return {
    ...accountProperties(visit, true),
    'd:resourcetype': () => xml('d:collection'),
    'd:displayname': () => 'Lockstep',
  };
}

export function listProperties(visit: Visit, list: List): Properties {
  const { project, extras } = list;
  const further = Object.entries(extras.properties ?? {});
  const color = extras.color && nearestColor(extras.color) === project.color ? extras.color : null;
  return {
    ...Object.fromEntries(further.map(([tag, content]) => [tag, () => content])),
    ...accountProperties(visit, isEditable(project)),
    'd:resourcetype': () => xml('d:collection') + xml('c:calendar'),
    'd:displayname': () => escaped(project.name),
    'd:sync-token': () => syncTokenOf(list),
    'cs:getctag': () => syncTokenOf(list),
    'd:supported-report-set': () =>
      REPORTS.map((tag) => xml('d:supported-report', xml('d:report', xml(tag)))).join(''),
    'c:calendar-description': () => escaped(project.descr),
    'c:supported-calendar-component-set': () => '<c:comp name="VTODO"/>',
    'c:supported-calendar-data': () =>
      '<c:calendar-data content-type="text/calendar" version="2.0"/>',
    'c:max-resource-size': () => String(LIMITS.calendarFileBytes),
    'apple:calendar-color': () => color ?? hexOf(project.color),
    'apple:calendar-order': () => String(list.order),
  };
}

export function fileProperties(
  visit: Visit,
  list: List,
  { task }: CalendarFile,
  served: Served,
): Properties {
  return {
    'd:resourcetype': () => '',
    'd:getetag': () => served.etag,
    'd:getcontenttype': () => CALENDAR_TYPE,
    'd:getcontentlength': () => String(Buffer.byteLength(served.text)),
    'd:getlastmodified': () => new Date(task.updatedAt).toUTCString(),
    'd:current-user-principal': () => href(visit.basePath + PRINCIPAL_PATH),
    'd:current-user-privilege-set': () => privileges(visit, isEditable(list.project)),
    'c:calendar-data': () => escaped(served.text),
  };
}

/** A client may begin its discovery at any collection. */
function accountProperties(visit: Visit, isWritable: boolean): Properties {
  const principal = () => href(visit.basePath + PRINCIPAL_PATH);
  return {
    'd:current-user-principal': principal,
    'd:principal-URL': principal,
    'd:owner': principal,
    'd:supported-report-set': () => '',
    'd:current-user-privilege-set': () => privileges(visit, isWritable),
    'c:calendar-home-set': () => href(visit.basePath + HOME_PATH),
  };
}

function privileges({ isReadOnly }: Visit, isWritable: boolean): string {
  const granted = isWritable && !isReadOnly ? [...READING, ...WRITING] : READING;
  return granted.map((tag) => xml('d:privilege', xml(tag))).join('');
}

function href(path: string): string {
  return xml('d:href', escaped(path));
}

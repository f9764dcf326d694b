import { filterParser } from '../../../client/domain/filter/parser.ts';
import { selectFilterContext } from '../../../client/store/selectors.ts';
import { PERIODS, PLAIN_TERMS, PRIORITIES, textOf } from '../model/filters.js';
import { addTask } from '../model/tasks.js';
import { inboxOf, projectsOf, settingsOf, todayOf } from '../model/world.js';
import { titleOf } from './adding.js';
import { anyDay, anyProject, LABELS } from './choices.js';

export const filterPath = (filter) => `/tasks?${new URLSearchParams({ filter: textOf(filter) })}`;

export const FILTERS = {
  savesFilter: {
    weight: 4,
    namesAll: true,
    pick: (scene, chance) => ({
      id: chance.newId(),
      name: chance.pick(['First', 'Second', 'Third']),
      filter: anyFilter(scene, chance),
    }),
    model: (scene, { name, filter }) => (settingsOf(scene).filters[name] = filter),
    perform: (device, { id, name, filter }) =>
      device.submit('filter/create', { fid: id, name, path: filterPath(filter) }),
  },

  /** A task that is added on a filter's page gets what the filter plainly asks for. */
  addsUnderFilter: {
    weight: 2,
    pick(scene, chance) {
      const { pid, name, isInbox } = anyProject(scene, chance);
      return {
        id: chance.newId(),
        ...(!isInbox && { pid, name }),
        when: chance.pick([['today'], ['|', ['today'], ['overdue']], ['during', 'this week']]),
        label: chance.maybe(chance.pick(LABELS)),
        priority: chance.maybe(chance.pick(PRIORITIES)),
      };
    },
    allows: ({ world }, { pid, name }) =>
      !pid || (world.projects[pid].name === name && !world.projects[pid].archived),
    model(scene, { id, pid = inboxOf(scene.who), label, priority = null }) {
      const labels = label ? [label] : [];
      addTask(scene, { tid: id, title: titleOf(id), pid, due: todayOf(scene), labels, priority });
    },
    perform(device, { id, name, when, label, priority }) {
      const terms = [when, ['#', name], ['@', label], ['priority', priority]];
      const text = terms
        .filter((term) => term.at(-1))
        .map(textOf)
        .join(' & ');
      const context = selectFilterContext(device.state);
      const implied = filterParser.get().impliedBy(text, context, device.projects);
      device.submit('form/quickAdd', { ...implied, tid: id, descr: titleOf(id) });
    },
  },
};

export function anyFilter(scene, chance, depth = 2) {
  if (depth === 0 || chance.oneIn(3)) return anyTerm(scene, chance);
  const part = () => anyFilter(scene, chance, depth - 1);
  return chance.oneIn(4) ? ['!', part()] : [chance.pick(['&', '|', '|']), part(), part()];
}

function anyTerm(scene, chance) {
  if (chance.oneIn(3)) return [chance.pick(PLAIN_TERMS)];
  const { name, sections } = chance.pick(projectsOf(scene));
  return chance.pick([
    [chance.pick(['on', 'due before', 'due after', 'start before']), anyDay(scene, chance)],
    ['days', chance.pick([-7, 1, 3, 7, 30])],
    ['priority', chance.pick(PRIORITIES)],
    ['@', chance.pick(LABELS)],
    ['during', chance.pick(Object.keys(PERIODS))],
    [chance.pick(['#', '#', '##']), name],
    ...Object.values(settingsOf(scene).folders).map((folder) => ['##', folder.name]),
    ...Object.values(sections).map((section) => ['/', section]),
  ]);
}

import type { Args, Intent } from '../../client/domain/commands/commandTypes';
import type { Color } from '../../client/domain/rows';

export interface DemoTask extends Omit<Args<'task/create'>, 'tid' | 'pid'> {
  /** The task is due this many days from today. */
  inDays?: number;
  /** It starts this many days from today. */
  startsInDays?: number;
  /** The titles of earlier tasks that it waits for. */
  waitsFor?: string[];
  isDone?: true;
  subtasks?: DemoTask[];
}

export interface DemoProject {
  name: string;
  descr?: string;
  color: Color;
  folder?: string;
  tasks?: DemoTask[];
  sections?: Record<string, DemoTask[]>;
}

export const DEMO_PROJECTS: DemoProject[] = [
  {
    name: 'Release 2.4',
    descr: 'Faster search and the new billing page.',
    color: 'blue',
    sections: {
      Plan: [
        { descr: 'Agree on the scope', isDone: true },
        { descr: 'Estimate the search work', isDone: true },
        { descr: 'List the browsers to support', isDone: true },
        {
          descr: 'Settle the wording of invoices',
          startsInDays: -3,
          inDays: -1,
          labels: ['writing'],
        },
        {
          descr: 'Finish the billing page',
          notes:
            'Show the **next invoice** first, and past ones below it.\n\n- Amounts include tax\n- It must fit a phone',
          inDays: 0,
          dueTime: '15:00',
          duration: 120,
          startsInDays: -1,
          waitsFor: ['Settle the wording of invoices'],
          priority: 'urgent',
          subtasks: [
            { descr: 'Draw the empty state', isDone: true },
            {
              descr: 'Export invoices',
              subtasks: [{ descr: 'As PDF' }, { descr: 'As a spreadsheet' }],
            },
            { descr: 'Handle a declined card' },
          ],
        },
        { descr: 'Decide what waits for 2.5', inDays: 2, priority: 'medium' },
      ],
      Build: [
        { descr: 'Profile the slow queries', isDone: true },
        { descr: 'Add the search index', isDone: true },
        { descr: 'Highlight matches in results', startsInDays: 1, inDays: 3, priority: 'high' },
        {
          descr: 'Migrate the old accounts',
          startsInDays: 5,
          inDays: 9,
          labels: ['waiting'],
          waitsFor: ['Finish the billing page'],
        },
        {
          descr: 'Triage new bug reports',
          inDays: 0,
          dueTime: '09:00',
          duration: 45,
          repeat: 'FREQ=DAILY',
        },
      ],
      Ship: [
        { descr: 'Freeze the translations', isDone: true },
        {
          descr: 'Write the upgrade notes',
          startsInDays: 4,
          inDays: 6,
          labels: ['writing'],
          waitsFor: ['Highlight matches in results'],
        },
        {
          descr: 'Tag and publish',
          inDays: 11,
          dueTime: '10:00',
          priority: 'high',
          waitsFor: ['Migrate the old accounts', 'Write the upgrade notes'],
        },
      ],
    },
  },
  {
    name: 'Allotment',
    descr: 'Get the beds ready before the first warm weekend.',
    color: 'green',
    folder: 'Home',
    tasks: [
      { descr: 'Turn the compost', isDone: true },
      { descr: 'Measure the north bed', isDone: true },
      { descr: 'Order seed potatoes', inDays: 0, labels: ['errand'] },
      {
        descr: 'Water the seedlings',
        inDays: 1,
        repeat: 'FREQ=DAILY;INTERVAL=3',
        repeatFrom: 'completion',
      },
      { descr: 'Mend the hinge on the shed door', priority: 'low' },
      { descr: 'Prune the apple tree', inDays: 2, dueTime: '10:00', duration: 180 },
      { descr: 'Draw up the crop rotation' },
    ],
  },
  {
    name: 'Trip to Porto',
    color: 'orange',
    tasks: [
      { descr: 'Book the flights', isDone: true },
      { descr: 'Renew the passport', inDays: 0, priority: 'high', labels: ['errand'] },
      { descr: 'Find a room near the river', inDays: 4, notes: 'Three nights, with a kitchen.' },
      { descr: 'Pack', inDays: 20, subtasks: [{ descr: 'Rain jacket' }, { descr: 'Chargers' }] },
    ],
  },
  {
    name: 'Household',
    color: 'purple',
    folder: 'Home',
    tasks: [
      { descr: 'Pay the rent', inDays: 7, repeat: 'FREQ=MONTHLY', priority: 'urgent' },
      { descr: 'Put the bins out', inDays: 1, dueTime: '07:30', repeat: 'FREQ=WEEKLY' },
      { descr: 'Get the boiler serviced', labels: ['waiting'] },
    ],
  },
];

export const DEMO_INBOX: DemoTask[] = [
  { descr: 'Return the library books', inDays: 2, labels: ['errand'] },
  { descr: 'Look into a standing desk' },
];

export const DEMO_PERSONAL: Intent[] = [
  { type: 'label/color', args: { name: 'errand', color: 'teal' } },
  { type: 'label/color', args: { name: 'waiting', color: 'yellow' } },
  { type: 'filter/create', args: { fid: '1', name: 'Urgent', path: '/tasks?priority=urgent' } },
  {
    type: 'filter/create',
    args: {
      fid: '2',
      name: 'Ready this week',
      path: `/tasks?${new URLSearchParams({ group: 'project', filter: '(overdue | 7 days) & !blocked & !deferred' }).toString()}`,
    },
  },
];

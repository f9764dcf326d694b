// One small file in the shape of each further app's export, with the tasks that it must give.

const NEVER = '0001-01-01T00:00:00Z';
const BERLIN = 'Europe/Berlin';

export const MORE_SAMPLES = {
  linear: {
    content: `ID,Team,Title,Status,Priority,Project,Labels,Cycle Number,Completed,Archived,Due Date,Parent issue
A-1,Yard,Paint,Done,Urgent,,"a, b",,2029-05-01T10:00:00.000Z,,2030-05-10T00:00:00.000Z,
A-2,Yard,'=Sand,Canceled,No priority,,,,,2029-06-01T10:00:00.000Z,,
`,
    tasks: [
      {
        descr: 'Paint',
        notes: 'Team: Yard',
        due: '2030-05-10',
        priority: 'urgent',
        labels: ['a', 'b'],
        done: true,
        project: 'Yard',
        section: 'Done',
      },
      {
        descr: '=Sand',
        notes: 'Team: Yard',
        labels: ['cancelled'],
        project: 'Yard (archived cards)',
        section: 'Canceled',
      },
    ],
    warning: /^1 archived card/,
  },
  'trello-csv': {
    content: `Card ID,Card Name,Labels,Members,Due Date,Comment Count,List Name,Board Name,Archived,Due Complete
c1,Paint,"Big (green), (red)",bo,2030-05-10T00:00:00.000Z,0,Soon,Yard,FALSE,FALSE
c2,Sand,,,,2,Soon,Yard,FALSE,TRUE
`,
    tasks: [
      {
        descr: 'Paint',
        notes: 'Members: bo',
        due: `2030-05-10 02:00 ${BERLIN}`,
        labels: ['Big', 'red'],
        section: 'Soon',
      },
      { descr: 'Sand', notes: 'Comment Count: 2', done: true, section: 'Soon' },
    ],
  },
  planner: {
    content: `Plan name,Yard

Task ID,Task Name,Bucket Name,Progress,Priority,Due Date,Completed Checklist Items,Checklist Items,Labels
x1,Paint,Soon,In progress,Important,05/31/2030,2/2,Brush;Tin,a;b
x2,Sand,Soon,Completed,Low,,,,
`,
    tasks: [
      {
        descr: 'Paint',
        notes: 'Progress: In progress\nCompleted Checklist Items: 2/2',
        due: '2030-05-31',
        priority: 'high',
        labels: ['a', 'b'],
        section: 'Soon',
      },
      ...['Brush', 'Tin'].map((descr) => ({ descr, done: true, section: 'Soon', parent: 'Paint' })),
      { descr: 'Sand', priority: 'low', done: true, section: 'Soon' },
    ],
  },
  omnifocus: {
    content: `Task ID,Type,Name,Status,Project,Context,Due Date,Completion Date,Duration,Flagged,Tags
1,Project,Yard,active,,,,,,0,
1.1,Action,Paint,,Yard,Out,2030-05-10 00:00:00 +0000,,90m,1,Out
1.1.1,Action,Sand,,Yard,,,2029-05-10 08:00:00 +0000,,0,
`,
    tasks: [
      {
        descr: 'Paint',
        due: `2030-05-10 02:00 ${BERLIN}`,
        duration: 90,
        labels: ['Out', 'flagged'],
      },
      { descr: 'Sand', done: true, parent: 'Paint' },
    ],
  },
  kanboard: {
    content: `Task Id,Project,Status,Category,Swimlane,Column,Due date,Complexity,Title,Priority,Tags
1,Yard,Open,Out,,Soon,05/31/2030 09:30,0,Paint,2,"a, b"
2,Yard,Closed,,,Over,,0,Sand,0,
`,
    tasks: [
      {
        descr: 'Paint',
        notes: 'Priority: 2',
        due: `2030-05-31 09:30 ${BERLIN}`,
        labels: ['Out', 'a', 'b'],
        section: 'Soon',
      },
      { descr: 'Sand', done: true, section: 'Over' },
    ],
  },
  vikunja: {
    content: JSON.stringify([
      {
        title: 'Yard',
        buckets: [
          { id: 1, title: 'Soon', project_view_id: 4 },
          { id: 2, title: 'Other view', project_view_id: 5 },
        ],
        task_buckets: [
          { task_id: 1, bucket_id: 1 },
          { task_id: 1, bucket_id: 2 },
        ],
        tasks: [
          {
            id: 1,
            title: 'Paint',
            description: '<p>Two <b>coats</b></p>',
            due_date: '2030-05-10T08:00:00Z',
            start_date: NEVER,
            priority: 3,
            repeat_after: 1_209_600,
            repeat_mode: 2,
            labels: [{ title: 'a' }],
            related_tasks: { blocked: [{ id: 3 }] },
            comments: [{ comment: 'Soon', author: { username: 'bo' } }],
          },
          {
            id: 2,
            title: 'Sand',
            done: true,
            due_date: NEVER,
            labels: null,
            related_tasks: { parenttask: [{ id: 1 }] },
          },
          { id: 3, title: 'Shop', attachments: [{ file: { id: 7, name: 'list.txt' } }] },
        ],
      },
    ]),
    tasks: [
      {
        descr: 'Paint',
        notes: 'Two **coats**',
        due: `2030-05-10 10:00 ${BERLIN}`,
        repeat: 'FREQ=WEEKLY;INTERVAL=2 from completion',
        waitsFor: ['Shop'],
        priority: 'high',
        labels: ['a'],
        section: 'Soon',
        comments: ['bo: Soon'],
      },
      { descr: 'Sand', done: true, section: 'Soon', parent: 'Paint' },
      { descr: 'Shop', notes: 'Attachment: list.txt' },
    ],
    warning: /^The attachment “list.txt” of “Shop” is not in the file/,
  },
  wekan: {
    content: JSON.stringify({
      _format: 'wekan-board-1.0.0',
      title: 'Yard',
      users: [{ _id: 'u', username: 'bo' }],
      labels: [{ _id: 'g', name: '', color: 'green' }],
      lists: [{ _id: 'l', title: 'Soon' }],
      cards: [
        { _id: 'b', title: 'Sand', listId: 'l', sort: 2, endAt: '2029-05-10T08:00:00Z' },
        { _id: 'a', title: 'Paint', listId: 'l', sort: 1, labelIds: ['g'], members: ['u'] },
      ],
      checklistItems: [{ cardId: 'a', title: 'Tin', isFinished: true }],
      comments: [{ cardId: 'a', text: 'Soon', userId: 'u' }],
      attachments: [{ cardId: 'a', name: 'note.txt', file: btoa('Green') }],
    }),
    tasks: [
      {
        descr: 'Paint',
        notes: 'Assignees: bo',
        labels: ['green'],
        files: ['note.txt: Green'],
        section: 'Soon',
        comments: ['bo: Soon'],
      },
      { descr: 'Tin', done: true, section: 'Soon', parent: 'Paint' },
      { descr: 'Sand', done: true, section: 'Soon' },
    ],
  },
  deck: {
    content: JSON.stringify({
      version: '1.11.0',
      boards: {
        8: {
          title: 'Yard',
          stacks: {
            1: {
              title: 'Over',
              order: 2,
              isDoneColumn: true,
              cards: [{ title: 'Sand', createdAt: 1_900_000_000 }],
            },
            2: {
              title: 'Soon',
              order: 1,
              cards: [
                { title: 'Paint', duedate: '2030-05-10T08:00:00+00:00', labels: [{ title: 'a' }] },
                { title: 'Gone', deletedAt: 1_900_000_000 },
              ],
            },
          },
        },
      },
    }),
    tasks: [
      { descr: 'Paint', due: `2030-05-10 10:00 ${BERLIN}`, labels: ['a'], section: 'Soon' },
      { descr: 'Sand', done: true, section: 'Over' },
    ],
  },
  github: {
    content: JSON.stringify([
      {
        number: 1,
        title: 'Paint',
        body: 'One\r\nTwo',
        state: 'open',
        labels: [{ name: 'a' }],
        milestone: { title: 'Soon' },
      },
      {
        number: 2,
        title: 'Sand',
        state: 'CLOSED',
        stateReason: 'NOT_PLANNED',
        comments: [{ body: 'No', author: { login: 'bo' } }],
      },
      { number: 3, title: 'Patch', state: 'open', pull_request: {} },
    ]),
    tasks: [
      { descr: 'Paint', notes: 'One\nTwo\n\nIssue: #1', labels: ['a'], section: 'Soon' },
      {
        descr: 'Sand',
        notes: 'Issue: #2',
        labels: ['not planned'],
        done: true,
        comments: ['bo: No'],
      },
    ],
    warning: /^Left out 1 pull request/,
  },
  markdown: {
    content: `- [ ] #task Paint ✅ twice #out/side 🔼 🔁 every week when done ⏳ 2030-05-08 📅 2030-05-10 ⛔ ab1
- [ ] #task Fix #12 🆔 ab1 [due:: 2030-05-01]
`,
    tasks: [
      {
        descr: 'Paint ✅ twice',
        due: '2030-05-10',
        start: '2030-05-08',
        repeat: 'FREQ=WEEKLY from completion',
        waitsFor: ['Fix #12'],
        priority: 'medium',
        labels: ['out/side'],
      },
      { descr: 'Fix #12', due: '2030-05-01' },
    ],
  },
  taskpaper: {
    content: `Yard:
\t- Paint @due(2030-05-10 09:30) @out @cost(3)
\t\tAsk bo@example.com
\t\t- Sand @done
\tLater:
\t\t- Oil @start(2030-06-01) @priority(1)
`,
    tasks: [
      {
        descr: 'Paint',
        notes: 'Ask bo@example.com\n\ncost: 3',
        due: `2030-05-10 09:30 ${BERLIN}`,
        labels: ['out'],
      },
      { descr: 'Sand', done: true, parent: 'Paint' },
      { descr: 'Oil', start: '2030-06-01', priority: 'urgent', section: 'Later' },
    ],
  },
  org: {
    content: `#+TITLE: Yard
#+TODO: OPEN(o) | SHUT(s)
* Soon
** OPEN [#A] Paint [1/2] :out:big:
   DEADLINE: <2030-05-10 Fri 09:30 .+2d> SCHEDULED: <2030-05-08 Wed>
   Two coats
   - [X] Tin
* SHUT Sand
  CLOSED: [2029-05-10 Thu 17:00]
`,
    tasks: [
      {
        descr: 'Paint',
        notes: 'Two coats',
        due: `2030-05-10 09:30 ${BERLIN}`,
        repeat: 'FREQ=DAILY;INTERVAL=2 from completion',
        start: '2030-05-08',
        priority: 'high',
        labels: ['out', 'big', 'open'],
        section: 'Soon',
      },
      { descr: 'Tin', done: true, section: 'Soon', parent: 'Paint' },
      { descr: 'Sand', labels: ['shut'], done: true },
    ],
  },
};

const ID = 'a'.repeat(32);

export const NOTION_ENTRIES = {
  [`Yard ${ID}.csv`]: 'Wann,Was\n',
  [`Yard ${ID}_all.csv`]: 'Date,Was,Name\n"May 10, 2030",Paint,Bo\n',
  [`Yard/Paint ${ID}.md`]:
    '# Paint\n\nDate: May 10, 2030\nName: Bo\n\nSee ![it](Paint/my%20plan.txt)\n',
  'Yard/Paint/my plan.txt': 'Green',
  [`Diary ${ID}.md`]: '# Diary\n\nIt rained\n',
};

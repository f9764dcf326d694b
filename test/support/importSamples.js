// One small file in the shape of each app's export.

export const SAMPLES = {
  todoist: `TYPE,CONTENT,DESCRIPTION,PRIORITY,INDENT,AUTHOR,RESPONSIBLE,DATE,DATE_LANG,TIMEZONE,DEADLINE
meta,view_style=board,Odd jobs,,,,,,,,
task,@30min Mail bo@example.com @/town,Soon,1,1,Ana (1),,every friday at 4pm,en,Europe/Paris,
note,"See [[file {""file_name"":""a.pdf"",""file_url"":""https://example.com/a""}]]",,,,Bo (2),,2029-05-01T10:00:00Z,,,
,,,,,,,,,,
section,Later,,,,,,,,,
task,Paint,,4,1,,Bo (2),4 Jan,en,,2030-02-01
task,* Buy paint,,,3,,,jährlich,de,,
task,Sand,,3,2,,,irgendwann,de,,
`,

  asana: `Task ID,Created At,Completed At,Name,Section/Column,Due Date,Tags,Notes,Projects,Parent task,Priority
1,2029-01-01,,Plan,(no section),2030-03-04,"a, b",Think,"Move, Home",,Med
2,2029-01-01,,Plan,Soon,,,,Work,,
3,2029-01-01,2029-02-01,Book,,,,,,Plan,
`,

  jira: `Summary,Issue key,Issue id,Status,Project name,Priority,Assignee Id,Due date,Labels,Labels,Comment,Parent,Status Category
Write,AB-2,102,Review,Site,Highest,7,15/Feb/30 12:00 AM,ui,web,01/Feb/29 9:17 AM;bo;One; two,101,Done
Launch,AB-1,101,Review,Site,Medium,,,,,,,In Progress
`,

  ticktick: `"Date: 2030-01-01+0000"
"Version: 7.2"
"Status:
0 Normal
2 Completed"
"Folder Name","List Name","Title","Tags","Content","Due Date","Reminder","Repeat","Priority","Status","Completed Time","Order","Timezone","Is All Day","Column Name","taskId","parentId"
"","Home","Fold","","","","","","0","2","2029-01-01T00:00:00+0000","20","","","","2","1"
"","Home","Wash","a,b","Hot
▫Sheets
▪Towels","2030-03-09T23:00:00+0000","-P1D","RRULE:FREQ=WEEKLY","5","0","2029-01-01T00:00:00+0000","-3","Europe/Copenhagen","true","Soon","1",""
`,

  trello: JSON.stringify(
    {
      name: 'Site',
      lists: [
        { id: 'b', name: 'Doing', pos: 2 },
        { id: 'a', name: 'Ideas', pos: 1.5 },
        { id: 'c', name: 'Old', pos: 3, closed: true },
      ],
      cards: [
        { id: '2', name: 'Logo', idList: 'b', pos: 9, dueComplete: true },
        {
          id: '1',
          name: 'Menu',
          desc: 'Short',
          idList: 'a',
          pos: 1,
          due: '2030-06-01T15:00:00.000Z',
          labels: [{ name: '', color: 'red' }],
          attachments: [{ name: 'a', url: 'https://example.com/a' }],
        },
        { id: '3', name: 'Flash', idList: 'c', pos: 10 },
      ],
      checklists: [
        {
          idCard: '1',
          name: 'Checklist',
          checkItems: [
            { name: 'Two', pos: 2 },
            { name: 'One', pos: 1, state: 'complete' },
          ],
        },
      ],
      actions: [
        {
          type: 'commentCard',
          date: '2029-01-01T00:00:00Z',
          memberCreator: { fullName: 'Bo' },
          data: { text: 'Nice', card: { id: '1' } },
        },
      ],
    },
    null,
    1,
  ),

  'google-tasks': JSON.stringify(
    {
      kind: 'tasks#taskLists',
      items: [
        {
          title: 'Trip',
          items: [
            {
              id: 'b',
              title: 'Socks',
              parent: 'a',
              status: 'completed',
              due: '2030-05-09T22:00:00Z',
            },
            {
              id: 'a',
              title: 'Pack',
              notes: 'Light',
              starred: true,
              due: '2030-05-10T00:00:00.000Z',
            },
            { id: 'c', title: 'Gone', deleted: true },
          ],
        },
        { title: 'Empty' },
      ],
    },
    null,
    1,
  ),

  taskwarrior: [
    {
      uuid: 'a',
      description: 'Rent',
      status: 'recurring',
      recur: 'monthly',
      due: '20291130T230000Z',
    },
    {
      uuid: 'b',
      description: 'Rent',
      status: 'pending',
      parent: 'a',
      recur: 'monthly',
      due: '20291231T230000Z',
      priority: 'H',
      tags: ['bank'],
    },
    {
      uuid: 'c',
      description: 'File',
      status: 'completed',
      end: '20290101T100000Z',
      depends: 'b',
      size: 3,
      annotations: [{ description: 'Sent' }],
    },
    { uuid: 'd', description: 'Gone', status: 'deleted', end: '20290101T100000Z' },
  ]
    .map((task) => JSON.stringify(task))
    .join('\n'),

  todotxt: `(A) 2029-01-01 Call bo@example.com at 10:30 +Home @phone +Work due:2030-01-05 rec:+2w

x 2029-02-01 2029-01-01 Add 2+2 +Home pri:B
xylophone (A) rec:1d due:soon
`,

  ics: `BEGIN:VCALENDAR
X-WR-CALNAME:Chores\\, mine
BEGIN:VTODO
UID:b
SUMMARY:Rinse
RELATED-TO:a
COMPLETED:20290101T100000Z
DUE:20300601T150000Z
END:VTODO
BEGIN:VTODO
UID:a
SUMMARY:Wash\\, dr
 y
PRIORITY:5
CATEGORIES:a,b
RRULE:FREQ=WEEKLY;BYDAY=MO
DUE;TZID=America/Chicago:20300107T170000
BEGIN:VALARM
DESCRIPTION:Ring
TRIGGER;RELATED=END:-PT15M
END:VALARM
END:VTODO
BEGIN:VTODO
UID:a
RECURRENCE-ID:20300107T230000Z
STATUS:COMPLETED
END:VTODO
BEGIN:VTODO
UID:c
SUMMARY:Stir
RRULE:FREQ=HOURLY
DUE;VALUE=DATE:20300510
END:VTODO
END:VCALENDAR`,

  markdown: `# Trip
For May.

## Before
- [ ] Pack 📅 2030-05-10
  Only one bag.
  * [x] Socks
1. [ ] Leave
`,
};

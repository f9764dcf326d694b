import { isDay } from '../../../client/domain/dates/days';
import { WORKDAYS } from '../../../client/domain/repeats/rule';
import { PRIORITIES } from '../../../client/domain/rows';
import type { Draft, DraftTask } from '../draft';
import { everyRule, FREQUENCIES, readStamp, takeDue, takeStart } from '../reading/schedules';

const START =
  /^(?<done>x )?(?:\((?<early>[A-Z])\) )?(?:(?<first>\d{4}-\d\d-\d\d) )?(?:(?<=^x.*)\((?<between>[A-Z])\) )?(?:(?<second>\d{4}-\d\d-\d\d) )?(?:(?<=^x.*)\((?<late>[A-Z])\) )?/;

export function readTodoTxt(text: string, draft: Draft): void {
  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.trim().replace(/\s+/g, ' ');
    if (!line) continue;
    const start = START.exec(line);
    const { done, early, between, late, first = '', second = '' } = start?.groups ?? {};
    const task: DraftTask = {
      line: index + 1,
      descr: '',
      completed: done !== undefined,
      labels: [],
    };
    task.completedAt = done && readStamp(draft, first);
    task.createdAt = readStamp(draft, done ? second : first);

    // Only a completed task has two dates, so an open task's second date is part of its title.
    const rest = `${!done && second ? `${second} ` : ''}${line.slice(start?.[0].length)}`;
    const words = rest.split(/\s+/);
    const project = words.find((word) => /^\+\S/.test(word) && !/^\+\d+$/.test(word));
    const isTag = (word: string) => /^(@\S|\+\S*[^\s\d])/.test(word);
    const isField = (word: string) => /^(due|t|rec|pri|created):[^:]+$/.test(word);
    task.descr = words.filter((word) => !isTag(word) && !isField(word)).join(' ') || rest;
    task.labels = words
      .filter((word) => isTag(word) && word !== project)
      .map((word) => word.slice(1));
    const letter = early ?? between ?? late;
    for (const field of [...(letter ? [`pri:${letter}`] : []), ...words.filter(isField)])
      takeField(task, field, draft);
    draft.add(draft.project(project?.slice(1)), task);
  }
}

function takeField(task: DraftTask, field: string, draft: Draft): void {
  const [key, value = ''] = field.split(':');
  const [, plus, count = '', unit = ''] = /^(\+?)(\d{0,3})([dwmyb])$/.exec(value) ?? [];
  const frequency = FREQUENCIES[unit];

  if (key === 'due') takeDue(draft, task, value, { order: draft.options.dateOrder });
  else if (key === 't') takeStart(draft, task, value, { order: draft.options.dateOrder });
  else if (key === 'created' && isDay(value)) task.createdAt = readStamp(draft, value);
  else if (key === 'pri' && /^[A-Z]$/.test(value))
    task.priority = PRIORITIES[value.charCodeAt(0) - 65] ?? 'low';
  else if (key === 'rec' && (frequency ?? /^\+?1?b$/.test(value))) {
    task.repeat = frequency
      ? everyRule(frequency, Number(count || 1))
      : `FREQ=WEEKLY;BYDAY=${WORKDAYS}`;
    task.repeatFrom = plus ? 'due' : 'completion';
  } else draft.setAside(task, key ?? '', value);
}

import { msg, plural } from '@lingui/core/macro';
import { weakMapMemoize } from '@reduxjs/toolkit';
import { dueIn } from '../../domain/dates/zones';
import { listOf } from '../../domain/lists/lists';
import { word } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import { isActive } from '../../domain/projects';
import type { State } from '../../store/reducer';
import type { Data } from '../../store/replica/replica';
import { selectCalendar, selectCopies } from '../../store/selectors';

const countByDay = weakMapMemoize((copies: Data['copies'], zone: string) => {
  const counts = new Map<string, number>();
  for (const { tasks } of Object.values(copies).filter(({ project }) => isActive(project))) {
    for (const task of tasks) {
      const day = listOf(task) === 'open' && dueIn(task, zone)?.day;
      if (day) counts.set(day, (counts.get(day) ?? 0) + 1);
    }
  }
  return counts;
});

/** Returns how many open tasks are due on each day. */
export function selectDayCounts(state: State): Map<string, number> {
  return countByDay(selectCopies(state), selectCalendar(state).zone);
}

export function describeDayCount(
  count: number | undefined,
  language: Language,
): string | undefined {
  if (!count) return undefined;
  return word(language, msg`${plural(count, { one: '# task', other: '# tasks' })}`);
}

import { msg } from '@lingui/core/macro';
import { findWith, ROW, selectorFor } from '../../dom/dataAttributes';
import { movedBar, spanOf, type Span } from '../../domain/calendars/spans';
import { addDays } from '../../domain/dates/days';
import { formatShortDate } from '../../domain/dates/wording';
import { word } from '../../domain/messages/i18n';
import { shorten } from '../../domain/values/text';
import { act } from '../../store/changes/commands';
import { scheduleTasks } from '../../store/changes/taskActions';
import { selectCalendar, selectTask } from '../../store/selectors';
import type { AppStore, Thunk } from '../../store/store';
import type { Target } from '../drag/dropZones';
import type { Pointer } from '../drag/pointer';
import type { Surface } from '../drag/surfaces';
import { tidOf } from '../views/rowElements';
import { moveBars, placeOnDay } from './moving';
import { xOf, type Scale } from './scale';

/** Aims a drag on the timeline. Its title drags a task as in a list, which is left to the usual drop zones. */
export function timelineSurface(store: AppStore, scale: Scale): Surface {
  return ({ handle, tid, tids, pointer: first }, surface) => {
    const lifted = store.getState();
    const task = selectTask(lifted, undefined, tid);
    const calendar = selectCalendar(lifted);
    const chart = findWith(surface, 'data-chart');
    const corner = findWith(surface, 'data-chart-corner');
    if (!task || !chart || !corner) return undefined;

    const under = ({ x, y }: Pointer, selector: string) =>
      document.elementFromPoint(x, y)?.closest<HTMLElement>(selector);
    const visibleLeft = () => corner.getBoundingClientRect().right;
    const origin = () => visibleLeft() - chart.scrollLeft;
    const daysTo = (x: number) => (x - origin()) / scale.dayWidth;

    function showing({ first: from, last }: Span, middle: number, action: Thunk): Target {
      const x = Math.max(origin() + xOf(scale, from), visibleLeft());
      const right = Math.min(
        origin() + xOf(scale, last) + scale.dayWidth,
        chart?.getBoundingClientRect().right ?? 0,
      );
      const days = [...new Set([from, last])].map((day) => formatShortDate(day, calendar));
      return {
        box: { x, y: middle - 13, width: Math.max(0, right - x), height: 26 },
        label: days.join(' – '),
        action,
      };
    }

    if (!spanOf(task, calendar.zone)) {
      return (pointer) => {
        if (!under(pointer, selectorFor('data-chart'))) return undefined;
        if (pointer.x < visibleLeft()) return null;
        const day = addDays(scale.first, Math.floor(daysTo(pointer.x)));
        return showing({ first: day, last: day }, pointer.y, placeOnDay(tids, day));
      };
    }

    if (handle === 'lane') return () => null;
    if (handle === 'link') {
      return (pointer) => {
        const element = under(pointer, ROW);
        const waiter = selectTask(store.getState(), task.pid, tidOf(element) ?? '');
        if (!element || !waiter || waiter.tid === tid) return null;
        const action = act([{ type: 'task/block', args: { tid: waiter.tid, add: tid } }]);
        const label = word(calendar.language, msg`Waits for “${{ title: shorten(task.descr) }}”`);
        return { element, edge: 'inside', label, action };
      };
    }

    const part = (['bar', 'start', 'end'] as const).find((each) => each === handle);
    const grip = daysTo(first.x - first.dx);
    return (pointer) => {
      const tray = under(pointer, selectorFor('data-undated'));
      if (tray && part !== 'start' && part !== 'end')
        return {
          element: tray,
          edge: 'inside',
          label: word(calendar.language, msg`No date`),
          action: scheduleTasks(tids, null),
        };
      if (!part) return undefined;
      const days = Math.round(daysTo(pointer.x) - grip);
      const span = spanOf({ ...task, ...movedBar(task, part, days, calendar.zone) }, calendar.zone);
      const row = surface.querySelector(selectorFor('data-task', tid))?.getBoundingClientRect();
      return (
        span &&
        showing(
          span,
          row ? row.top + row.height / 2 : pointer.y,
          moveBars(tids, part, days, lifted),
        )
      );
    };
  };
}

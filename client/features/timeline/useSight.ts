import { useLayoutEffect, useState, type RefObject } from 'react';
import { shallowEqual } from 'react-redux';
import { closestWith, findWith, ROW, selectorFor } from '../../dom/dataAttributes';
import type { Span } from '../../domain/calendars/spans';
import { addDays } from '../../domain/dates/days';
import { ROW_HEIGHT, type Scale } from './scale';

/** The part of the chart that is on the screen: a stretch of days, and the row at its top. */
export interface Sight extends Span {
  row: number;
}

/** The row changes in steps, so that scrolling seldom renders anything. */
const ROW_STEP = 10;

/** Follows the chart's scrolling. Until it has been measured, all of its days count as in sight. */
export function useSight(chart: RefObject<HTMLElement | null>, scale: Scale): Sight {
  const [place, setPlace] = useState<{ from: number; to: number; row: number }>();
  const { first, days, dayWidth } = scale;

  useLayoutEffect(() => {
    const element = chart.current;
    if (!element) return undefined;
    const measure = () => {
      const { scrollLeft, scrollTop, clientWidth } = element;
      const width = clientWidth - (findWith(element, 'data-chart-corner')?.clientWidth ?? 0);
      const row = scrollTop / (element.querySelector('li')?.offsetHeight ?? ROW_HEIGHT);
      const next = {
        from: Math.floor(scrollLeft / dayWidth),
        to: Math.floor((scrollLeft + width) / dayWidth - 0.5),
        row: Math.max(0, (Math.floor(row / ROW_STEP) - 1) * ROW_STEP),
      };
      setPlace((earlier) => (shallowEqual(earlier, next) ? earlier : next));
    };
    const resizing = new ResizeObserver(measure);
    resizing.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      resizing.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [chart, dayWidth]);

  const { from = 0, to = days - 1, row = 0 } = place ?? {};
  return { first: addDays(first, from), last: addDays(first, to), row };
}

/** Scrolls sideways just enough to show the beginning of the bar of a row that has the focus. */
export function showBarOf(control: Element | null): void {
  const chart = closestWith(control, 'data-chart');
  const bar = control
    ?.closest(ROW)
    ?.querySelector(selectorFor('data-handle', 'bar'))
    ?.getBoundingClientRect();
  const start = findWith(chart, 'data-chart-corner')?.getBoundingClientRect().right;
  if (!chart || !bar || start === undefined) return;
  const [before, beyond] = [
    bar.left - 40 - start,
    bar.right + 40 - chart.getBoundingClientRect().right,
  ];
  chart.scrollLeft += Math.min(before, Math.max(beyond, 0));
}

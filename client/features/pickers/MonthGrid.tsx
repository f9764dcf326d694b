import { Composite, CompositeItem, CompositeProvider, CompositeRow } from '@ariakit/react';
import { useLingui } from '@lingui/react/macro';
import { useId, useState, type ReactNode } from 'react';
import { addDays, addMonths, partsOf, startOfWeek } from '../../domain/dates/days';
import { formatLongDate, formatMonth, weekdayName } from '../../domain/dates/wording';
import { useAppSelector } from '../../store/hooks';
import { selectCalendar } from '../../store/selectors';
import { IconButton } from '../../ui/IconButton';
import { describeDayCount } from './dayCounts';
import styles from './MonthGrid.module.css';

interface Props {
  chosen: string | undefined;
  /** How many open tasks each day has. */
  counts: Map<string, number>;
  onPick: (day: string) => void;
}

/** Every month gets six weeks, so that the buttons stay put from one month to the next. */
const WEEKS = [0, 1, 2, 3, 4, 5];
const DAYS = [0, 1, 2, 3, 4, 5, 6];

export function MonthGrid({ chosen, counts, onPick }: Props): ReactNode {
  const { t } = useLingui();
  const id = useId();
  const calendar = useAppSelector(selectCalendar);
  const { today, weekStart } = calendar;
  const weeksOf = (month: string) =>
    WEEKS.map((week) =>
      DAYS.map((day) => addDays(startOfWeek(`${month}-01`, weekStart), week * 7 + day)),
    );
  const isAhead = chosen && chosen > today && !weeksOf(today.slice(0, 7)).flat().includes(chosen);
  const [paged, setPaged] = useState({ chosen, by: 0 });
  const by = paged.chosen === chosen ? paged.by : 0;
  const month = addMonths((isAhead ? chosen : today).slice(0, 7), by);
  const weeks = weeksOf(month);
  const start = [chosen, today, `${month}-01`].find((day) => day && weeks.flat().includes(day));

  return (
    <div className={styles.month}>
      <div className={styles.top}>
        <strong aria-live="polite">{formatMonth(month, calendar.language)}</strong>
        <IconButton
          type="button"
          icon="chevronLeft"
          label={t`Previous month`}
          onClick={() => setPaged({ chosen, by: by - 1 })}
        />
        <IconButton
          type="button"
          icon="chevronRight"
          label={t`Next month`}
          onClick={() => setPaged({ chosen, by: by + 1 })}
        />
      </div>
      <div className={styles.weekdays} aria-hidden>
        {weeks[0]?.map((day) => (
          <span key={day}>{weekdayName(day, calendar.language, 'narrow')}</span>
        ))}
      </div>
      <CompositeProvider key={month} defaultActiveId={`${id}${start ?? ''}`} focusWrap="horizontal">
        <Composite role="grid" aria-label={formatMonth(month, calendar.language)}>
          {weeks.map((week) => (
            <CompositeRow key={week[0]} role="row" className={styles.week}>
              {week.map((day) => (
                <CompositeItem
                  key={day}
                  id={id + day}
                  role="gridcell"
                  aria-label={formatLongDate(day, calendar)}
                  aria-selected={day === chosen}
                  aria-current={day === today ? 'date' : undefined}
                  title={describeDayCount(counts.get(day), calendar.language)}
                  data-faint={day < today || !day.startsWith(month) || undefined}
                  onClick={() => onPick(day)}
                >
                  {partsOf(day).date}
                </CompositeItem>
              ))}
            </CompositeRow>
          ))}
        </Composite>
      </CompositeProvider>
    </div>
  );
}

import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Span } from '../../domain/calendars/spans';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
import { isTouchScreen } from '../../ui/picker/anchor';
import { useIsHydrated } from '../navigation/useIsHydrated';
import { edgesOf, ROW_HEIGHT, widthOf, type Scale } from './scale';
import styles from './Drawing.module.css';

interface Props {
  task: Task;
  span: Span;
  scale: Scale;
  canEdit: boolean;
}

const [TOP, HEIGHT, MIDDLE] = [6.5, 24, ROW_HEIGHT / 2];
/** SVG cannot shorten a text to fit, so this estimates how much of a title has room. */
const LETTER_WIDTH = 6.4;

const SMALLEST_TARGET = { finger: 34, mouse: 14 };

const gripAt = (x: number) => `M${x} ${MIDDLE - 6}v12`;

/** Draws a task's days. The row's link says the same in words, and stands for it on the keyboard. */
export function Bar({ task, span, scale, canEdit }: Props): ReactNode {
  const { t } = useLingui();
  const edges = edgesOf(scale, span, !task.start);
  // A bar that runs far off the chart is cut there, so that its title stays in sight.
  const [left, right] = [Math.max(edges.left, -20), Math.min(edges.right, widthOf(scale) + 20)];
  const textLeft = Math.max(left, 0) + 7;
  const letters = Array.from(withoutAddresses(task.descr).slice(0, 200));
  const room = Math.floor((right - textLeft - 4) / LETTER_WIDTH);
  const shortened = (most: number) =>
    letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : letters.join('');
  const hasRoom = room > 6;
  // A short bar is taken by an area wider than itself, and its handles lie outside that.
  const smallest = SMALLEST_TARGET[useIsHydrated() && isTouchScreen() ? 'finger' : 'mouse'];
  const margin = Math.max(0, (smallest - (right - left)) / 2);
  const [from, to] = [left - margin, right + margin];

  return (
    <svg
      className={styles.lane}
      width={widthOf(scale)}
      height={ROW_HEIGHT}
      data-handle="lane"
      aria-hidden
    >
      {!hasRoom && (
        <text className={styles.beside} x={to + 38} y={MIDDLE + 4}>
          {shortened(40)}
        </text>
      )}
      {canEdit && (
        <>
          <path data-handle="start" d={gripAt(from - 3)} />
          <path data-handle="end" d={gripAt(to + 3)} />
          <path className={styles.grips} d={gripAt(from - 3) + gripAt(to + 3)} />
          <circle data-handle="link" cx={to + 25} cy={MIDDLE} r={4}>
            <title>{t`Drag to a task that waits for this one`}</title>
          </circle>
        </>
      )}
      <g data-handle="bar" data-editable={canEdit || undefined}>
        <rect className={styles.target} x={from + 3} width={to - from - 6} height={ROW_HEIGHT} />
        {task.start ? (
          <rect
            className={task.due ? styles.bar : styles.endless}
            x={left}
            y={TOP}
            width={Math.max(3, right - left)}
            height={HEIGHT}
            rx={5}
          />
        ) : (
          <path className={styles.diamond} d={`M${left} ${MIDDLE}l9 -9l9 9l-9 9z`} />
        )}
        {hasRoom && (
          <svg x={textLeft} width={right - textLeft - 2}>
            <text y={MIDDLE + 4}>{shortened(room)}</text>
          </svg>
        )}
      </g>
    </svg>
  );
}

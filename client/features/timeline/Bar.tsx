import type { ReactNode } from 'react';
import type { Span } from '../../domain/calendars/spans';
import type { Task } from '../../domain/rows';
import { withoutAddresses } from '../../domain/values/links';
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

const gripAt = (x: number) => `M${x} ${MIDDLE - 6}v12`;

/** Draws a task's days. The row's link says the same in words, and stands for it on the keyboard. */
export function Bar({ task, span, scale, canEdit }: Props): ReactNode {
  const edges = edgesOf(scale, span, !task.start);
  // A bar that runs far off the chart is cut there, so that its title stays in sight.
  const [left, right] = [Math.max(edges.left, -20), Math.min(edges.right, widthOf(scale) + 20)];
  const textLeft = Math.max(left, 0) + 7;
  const letters = Array.from(withoutAddresses(task.descr).slice(0, 200));
  const room = Math.floor((right - textLeft - 4) / LETTER_WIDTH);
  const title =
    letters.length > room ? `${letters.slice(0, room - 1).join('')}…` : letters.join('');

  return (
    <svg className={styles.lane} width={widthOf(scale)} height={ROW_HEIGHT} aria-hidden>
      <g data-handle="bar" data-editable={canEdit || undefined}>
        {task.start ? (
          <rect
            className={task.due ? styles.bar : styles.endless}
            x={left}
            y={TOP}
            width={right - left}
            height={HEIGHT}
            rx={5}
          />
        ) : (
          <path className={styles.diamond} d={`M${left} ${MIDDLE}l9 -9l9 9l-9 9z`} />
        )}
        {room > 3 && (
          <svg x={textLeft} width={right - textLeft - 2}>
            <text y={MIDDLE + 4}>{title}</text>
          </svg>
        )}
      </g>
      {canEdit && (
        <>
          <path data-handle="start" d={gripAt(left - 3)} />
          <path data-handle="end" d={gripAt(right + 3)} />
          <path className={styles.grips} d={gripAt(left - 3) + gripAt(right + 3)} />
          <circle data-handle="link" cx={right + 24} cy={MIDDLE} r={4}>
            <title>Drag to a task that waits for this one</title>
          </circle>
        </>
      )}
    </svg>
  );
}

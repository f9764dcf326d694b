import { msg } from '@lingui/core/macro';
import { hasData, readData, selectorFor, STAYING_ROW, writeData } from '../../dom/dataAttributes';
import { word } from '../../domain/messages/i18n';
import { toggleCompleted } from '../../store/changes/taskActions';
import { overlayOpened } from '../../store/screen/overlay';
import { selectTargetsOf } from '../../store/screen/targets';
import { selectCanEditTask, selectLanguage, selectTask } from '../../store/selectors';
import type { AppStore } from '../../store/store';
import { FINGER_SLACK_PX, listenerFor } from './pointer';
import './swipe.css';

/** A swipe that goes this far acts when the finger lifts. */
const ENOUGH_PX = 72;

const CAPTIONS = {
  schedule: msg({ message: 'Schedule', comment: 'A verb: to give a task a date' }),
  reopen: msg`Reopen`,
  complete: msg`Complete`,
};

/**
 * A finger that drags a row to the right completes or reopens its task, and to the left schedules
 * it. A selected row takes the whole selection along.
 */
export function listenForSwipes(store: AppStore, signal: AbortSignal): void {
  addEventListener('pointerdown', press, { signal });

  function press(down: PointerEvent) {
    if (down.pointerType !== 'touch' || !down.isPrimary || !(down.target instanceof Element))
      return;
    const row = down.target.closest<HTMLElement>(
      `${selectorFor('data-look')}:not(${selectorFor('data-look', 'card')}) > ${STAYING_ROW}`,
    );
    const tid = readData(row, 'data-task') ?? '';
    if (!row || down.target.closest('input') || !selectCanEditTask(store.getState(), tid)) return;
    const tids = selectTargetsOf(store.getState(), tid);
    const areDone = tids.every(
      (each) => selectTask(store.getState(), undefined, each)?.completedAt,
    );
    const pressed = new AbortController();
    const options = { signal: pressed.signal };
    let distance = 0;

    const end = () => {
      pressed.abort();
      writeData(row, 'data-swipe', undefined);
      writeData(row, 'data-swipe-acts', undefined);
      row.style.removeProperty('--swipe');
    };
    const move = ({ clientX, clientY }: PointerEvent) => {
      const [dx, dy] = [clientX - down.clientX, clientY - down.clientY];
      const hasStarted = hasData(row, 'data-swipe');
      if (
        hasData(row, 'data-lifted') ||
        (!hasStarted && Math.abs(dy) > Math.max(FINGER_SLACK_PX, Math.abs(dx)))
      )
        end();
      else if (hasStarted || Math.abs(dx) > FINGER_SLACK_PX) {
        distance = dx;
        const swipe = dx < 0 ? 'schedule' : areDone ? 'reopen' : 'complete';
        writeData(row, 'data-swipe', swipe);
        writeData(row, 'data-caption', word(selectLanguage(store.getState()), CAPTIONS[swipe]));
        writeData(row, 'data-swipe-acts', Math.abs(dx) >= ENOUGH_PX || undefined);
        row.style.setProperty('--swipe', `${dx}px`);
      }
    };
    const lift = () => {
      end();
      if (distance >= ENOUGH_PX) store.dispatch(toggleCompleted(tids));
      if (distance <= -ENOUGH_PX) store.dispatch(overlayOpened({ kind: 'due', tids }));
    };
    // Otherwise the browser takes a fast swipe for a fling, and spends the next tap on stopping it.
    addEventListener(
      'touchmove',
      (event) => hasData(row, 'data-swipe') && event.cancelable && event.preventDefault(),
      { ...options, passive: false },
    );
    const listen = listenerFor(down, options);
    listen('pointermove', move);
    listen('pointerup', lift);
    listen('pointercancel', end);
    // Two fingers zoom.
    addEventListener('pointerdown', end, options);
  }
}

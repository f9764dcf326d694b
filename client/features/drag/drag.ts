import { msg, plural } from '@lingui/core/macro';
import { closestWith, findWith, readData, writeData } from '../../dom/dataAttributes';
import { word } from '../../domain/messages/i18n';
import type { Language } from '../../domain/messages/languages';
import { FINGER_SLACK_PX, type Pointer } from './pointer';
import { aimOn, type Aim } from './surfaces';
import styles from './Drag.module.css';
import type { Target } from './dropZones';
import { targetAt } from './targets';

const SCROLL_ZONE_PX = 56;
const SCROLL_STEP_PX = 14;
const CHART_ZONE_PX = 20;
const CHART_STEP_PX = 8;
/** A phone shows the next column only at its edge, so a board turns by one column, and after a wait. */
const COLUMN_WAIT_MS = 900;

/** Follows one drag from start to end. It draws outside React, so that no row renders for it. */
export class Drag {
  private readonly source: HTMLElement;
  private readonly tids: string[];
  private readonly aim: Aim | undefined;
  private readonly name: string;
  private readonly nestingCaption: string;
  private readonly ghost = document.createElement('div');
  private readonly box = document.createElement('div');
  private readonly ended = new AbortController();
  private pointer: Pointer;
  private target: Target | null = null;
  private frame = 0;
  private restingSince = performance.now();

  constructor(
    source: HTMLElement,
    pressed: Element,
    tids: string[],
    pointer: Pointer,
    language: Language,
  ) {
    [this.source, this.tids, this.pointer] = [source, tids, pointer];
    const handle = readData(closestWith(pressed, 'data-handle'), 'data-handle');
    this.aim = aimOn({ source, handle, tid: readData(source, 'data-task') ?? '', tids, pointer });
    const count = tids.length;
    this.name =
      count > 1
        ? word(language, msg`${plural(count, { one: '# task', other: '# tasks' })}`)
        : (source.querySelector('a bdi, h2')?.textContent ?? '');
    this.nestingCaption = word(language, msg`Make a subtask`);
    this.ghost.className = styles.ghost ?? '';
    this.box.className = styles.box ?? '';
    document.body.append(this.box, this.ghost);
    writeData(document.body, 'data-dragging', true);
    writeData(source, 'data-lifted', true);
    getSelection()?.removeAllRanges();
    this.moveTo(pointer);
    this.scrollNearEdges();
    // The wheel brings another place under a pointer that rests, and sends no pointer event.
    const options = { signal: this.ended.signal, capture: true };
    addEventListener('scroll', () => this.moveTo(this.pointer), options);
  }

  moveTo(pointer: Pointer): void {
    const [earlier, aimed] = [this.target, this.aim?.(pointer)];
    this.pointer = pointer;
    this.target = aimed === undefined ? targetAt(pointer, this.source, this.tids) : aimed;
    const { element, edge, box, label = this.name } = this.target ?? {};

    if (earlier?.element !== element) writeData(earlier?.element, 'data-drop-edge', undefined);
    writeData(element, 'data-drop-edge', edge);
    if (edge === 'under') writeData(element, 'data-caption', this.nestingCaption);
    if (this.ghost.textContent !== label) this.ghost.textContent = label;
    // Near the right edge the label goes to the pointer's left, so that it stays on the screen.
    const x =
      pointer.x > innerWidth / 2 ? `calc(${pointer.x - 12}px - 100%)` : `${pointer.x + 12}px`;
    this.ghost.style.translate = `${x} ${pointer.y - 52}px`;
    this.box.hidden = !box;
    if (!box) return;
    const size = { width: `${box.width}px`, height: `${box.height}px` };
    Object.assign(this.box.style, { translate: `${box.x}px ${box.y}px`, ...size });
  }

  /** Ends the drag, and returns the target that it was over. */
  end(): Target | null {
    cancelAnimationFrame(this.frame);
    this.ended.abort();
    this.ghost.remove();
    this.box.remove();
    writeData(document.body, 'data-dragging', undefined);
    writeData(this.source, 'data-lifted', undefined);
    writeData(this.target?.element, 'data-drop-edge', undefined);
    return this.target;
  }

  private scrollNearEdges(): void {
    const step = (at: number, start: number, end: number) =>
      at > end - SCROLL_ZONE_PX
        ? SCROLL_STEP_PX
        : at > start && at < start + SCROLL_ZONE_PX
          ? -SCROLL_STEP_PX
          : 0;
    const { x, y, dy } = this.pointer;
    const chart = findWith(closestWith(this.source, 'data-surface'), 'data-chart');
    const board = findWith(document, 'data-scrolls-sideways');
    const { left = 0, right = Infinity } = board?.getBoundingClientRect() ?? {};
    // A phone's add box and tabs cover the end of the page. A task that is only held there stays put.
    const covered =
      dy > FINGER_SLACK_PX
        ? parseFloat(getComputedStyle(document.documentElement).scrollPaddingBottom) || 0
        : 0;
    const sideways = board ? step(x, left, right) : 0;
    // Hours scroll slowly, since each one counts.
    const down = step(y, -1, innerHeight - covered) / (this.aim ? 3 : 1);
    if (!sideways) this.restingSince = performance.now();
    if (board && performance.now() - this.restingSince > COLUMN_WAIT_MS) {
      this.restingSince = performance.now();
      const width = findWith(board, 'data-column')?.clientWidth ?? 0;
      board.scrollBy({ left: Math.sign(sideways) * width, behavior: 'smooth' });
    }
    if (down && !chart) scrollBy(0, down);
    const hasScrolledChart = chart && scrollChart(chart, this.pointer);
    if (sideways || down || hasScrolledChart) this.moveTo(this.pointer);
    this.frame = requestAnimationFrame(() => this.scrollNearEdges());
  }
}

/**
 * Scrolls a chart whose edge the pointer has been dragged to, and tells whether it did. Its
 * `data-chart-corner` lies over the part that does not scroll.
 */
function scrollChart(chart: Element, { x, y, dx, dy }: Pointer): boolean {
  const { right, bottom } = chart.getBoundingClientRect();
  const corner = findWith(chart, 'data-chart-corner')?.getBoundingClientRect();
  if (!corner || x < corner.left || y > bottom) return false;
  const step = (at: number, start: number, end: number, moved: number) =>
    (Number(at > end - CHART_ZONE_PX && moved > 0) - Number(at < start && moved < 0)) *
    CHART_STEP_PX;
  const [left, top] = [step(x, corner.right, right, dx), step(y, corner.bottom, bottom, dy)];
  if (left || top) chart.scrollBy(left, top);
  return Boolean(left || top);
}

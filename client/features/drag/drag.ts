import type { Pointer } from './pointer';
import styles from './Drag.module.css';
import type { Target } from './dropZones';
import { targetAt } from './targets';

const SCROLL_ZONE_PX = 56;
const SCROLL_STEP_PX = 14;
/** A phone shows the next column only at its edge, so a board turns by one column, and after a wait. */
const COLUMN_WAIT_MS = 900;

/** Follows one drag from start to end. It draws outside React, so that no row renders for it. */
export class Drag {
  private readonly source: HTMLElement;
  private readonly tids: string[];
  private readonly ghost = document.createElement('div');
  private pointer: Pointer;
  private target: Target | null = null;
  private frame = 0;
  private restingSince = performance.now();

  constructor(source: HTMLElement, tids: string[], pointer: Pointer) {
    [this.source, this.tids, this.pointer] = [source, tids, pointer];
    this.ghost.className = styles.ghost ?? '';
    this.ghost.textContent =
      tids.length > 1
        ? `${tids.length} tasks`
        : (source.querySelector('a bdi, h2')?.textContent ?? '');
    document.body.append(this.ghost);
    source.dataset.lifted = '';
    getSelection()?.removeAllRanges();
    this.moveTo(pointer);
    this.scrollNearEdges();
  }

  moveTo(pointer: Pointer): void {
    this.pointer = pointer;
    this.ghost.style.translate = `${pointer.x + 12}px ${pointer.y - 44}px`;
    delete this.target?.element.dataset.dropEdge;
    this.target = targetAt(pointer, this.source, this.tids);
    if (this.target) this.target.element.dataset.dropEdge = this.target.edge;
  }

  /** Ends the drag, and returns the target that it was over. */
  end(): Target | null {
    cancelAnimationFrame(this.frame);
    this.ghost.remove();
    delete this.source.dataset.lifted;
    delete this.target?.element.dataset.dropEdge;
    return this.target;
  }

  private scrollNearEdges(): void {
    const step = (at: number, start: number, end: number) =>
      at > end - SCROLL_ZONE_PX
        ? SCROLL_STEP_PX
        : at > start && at < start + SCROLL_ZONE_PX
          ? -SCROLL_STEP_PX
          : 0;
    const { x, y } = this.pointer;
    const board = document.querySelector('[data-scrolls-sideways]');
    const { left = 0, right = Infinity } = board?.getBoundingClientRect() ?? {};
    const [sideways, down] = [board ? step(x, left, right) : 0, step(y, -1, innerHeight)];
    if (!sideways) this.restingSince = performance.now();
    if (board && performance.now() - this.restingSince > COLUMN_WAIT_MS) {
      this.restingSince = performance.now();
      const width = board.querySelector('[data-column]')?.clientWidth ?? 0;
      board.scrollBy({ left: Math.sign(sideways) * width, behavior: 'smooth' });
    }
    if (down) scrollBy(0, down);
    if (sideways || down) this.moveTo(this.pointer);
    this.frame = requestAnimationFrame(() => this.scrollNearEdges());
  }
}

import type { Comment, Project, Task } from '../../../client/domain/rows';
import type { ProjectUpdate, PullReply, PullRequest } from '../../../client/domain/sync/pull';
import { sizeOfProject, sizeOfRows } from './rowSizes';

/** A paged reply has this much room for requested rows. The client asks again for what did not fit. */
const REQUESTED_BYTES = 200_000;
/** One project takes no more of that room than this, or its tasks would come one to a reply. */
const MOST_FOR_A_PROJECT = REQUESTED_BYTES / 2;

/** Holds a pull's reply while it is put together. */
export class ReplyDraft {
  readonly epoch: string;
  readonly projects: Project[];
  readonly isPaged: boolean;
  readonly updates = new Map<string, ProjectUpdate>();
  readonly pages: Pick<
    PullReply,
    'histories' | 'notifications' | 'occurrences' | 'excerpts' | 'labelScope'
  > = {};
  private readonly byPid: Map<string, Project>;
  private readonly cursors: PullRequest['cursors'];
  private room: number;
  private sharers = 1;

  constructor(
    epoch: string,
    projects: Project[],
    { cursors, isPaged = false }: Pick<PullRequest, 'cursors' | 'isPaged'>,
  ) {
    this.epoch = epoch;
    this.projects = projects;
    this.isPaged = isPaged;
    this.cursors = cursors;
    this.byPid = new Map(projects.map((project) => [project.pid, project]));
    this.room = isPaged ? REQUESTED_BYTES : Infinity;
  }

  /** Puts a project into the reply, if the user may see it. */
  include(pid: string): ProjectUpdate | undefined {
    const [known, whole] = [this.updates.get(pid), this.byPid.get(pid)];
    if (known || !whole) return known;
    // A client keeps the project that it holds while that is current, and labels can be thousands.
    const isHeld = this.isPaged && this.cursors[pid] === whole.seq;
    const project = isHeld ? { ...whole, labelCounts: undefined } : whole;
    this.room -= Math.min(sizeOfProject(project), MOST_FOR_A_PROJECT);
    const update = { project, since: null, removed: [], tasks: [], ranges: [] };
    this.updates.set(pid, update);
    return update;
  }

  add(tasks: Task[], comments: Comment[] = []): void {
    const homes = new Map<string, ProjectUpdate | undefined>();
    for (const task of tasks) {
      const update = this.include(task.pid);
      update?.tasks.push(task);
      homes.set(task.tid, update);
    }
    for (const comment of comments) {
      const update = homes.get(comment.tid);
      if (update) (update.comments ??= []).push(comment);
    }
    this.room -= sizeOfRows(tasks, comments);
  }

  get isFull(): boolean {
    return this.room <= 0;
  }

  /** Leaves the next request only its share of the room. */
  shareAmong(requests: number): void {
    this.sharers = requests;
  }

  /** Returns the first items, as many as there is room for. One always fits, so a client gets on. */
  takeWhatFits<Item>(items: Item[], sizeOf: (item: Item) => number): Item[] {
    let room = this.room / this.sharers;
    const end = items.findIndex((item, index) => (room -= sizeOf(item)) < 0 && index > 0);
    return end < 0 ? items : items.slice(0, end);
  }
}

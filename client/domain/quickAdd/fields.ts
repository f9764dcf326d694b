import type { Calendar } from '../dates/wording';
import type { Due } from '../dates/zones';
import type { Project, Task } from '../rows';
import type { Moment } from '../tasks/reminders';

/** What quick add can set. */
export type Fields = Partial<
  Pick<
    Task,
    | 'pid'
    | 'section'
    | 'assignee'
    | 'priority'
    | 'labels'
    | 'notes'
    | 'duration'
    | 'start'
    | 'due'
    | 'dueTime'
    | 'repeat'
    | 'repeatFrom'
    | 'reminder'
  >
>;

/** What one phrase can say. A reminder's moment becomes a lead once the task's own is known. */
export type PhraseFields = Fields & { remindAt?: Moment };

/** A phrase that was understood, and where it stands in the text. */
export interface Phrase {
  start: number;
  text: string;
  fields: PhraseFields;
}

export interface Surroundings {
  calendar: Calendar;
  /** The user's time of day, `HH:MM`. */
  clock: string;
  projects: Project[];
  /** The project that the task goes to unless the text names another. */
  pid?: string;
  /** The date and the time that the task gets unless the text names others. */
  box?: Partial<Due>;
  /** A repeat that names no day begins on this one, and otherwise today. */
  firstDay?: string;
  /** Phrases that the user wants to keep as words of the title. */
  rejected?: string[];
  /** Phrases that were only offered, and that the user has taken. */
  accepted?: string[];
}

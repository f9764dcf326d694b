import { msg } from '@lingui/core/macro';
import { word } from '../../domain/messages/i18n';
import { cachePerLanguage, type Language } from '../../domain/messages/languages';

const LABELS = {
  actions: msg`Actions`,
  blocked: msg`Blocked`,
  completed: msg`Completed`,
  delete: msg`Delete`,
  length: msg`Length`,
  notes: msg`Has notes`,
  reminder: msg`Has a reminder`,
  rename: msg`Rename`,
  schedule: msg({ message: 'Schedule', comment: 'A verb: to give a task a date' }),
  selected: msg`Selected`,
  subtask: msg`Subtask`,
  subtasksDone: msg`Subtasks completed`,
  urgent: msg`Urgent priority`,
  high: msg`High priority`,
  medium: msg`Medium priority`,
  low: msg`Low priority`,
};

type RowLabels = Record<keyof typeof LABELS, string>;

/** A page has a hundred rows, so the labels that they share are worded only once. */
export const rowLabelsIn: (language: Language) => RowLabels = cachePerLanguage(
  (language) =>
    Object.fromEntries(
      Object.entries(LABELS).map(([name, message]) => [name, word(language, message)]),
    ) as RowLabels,
);

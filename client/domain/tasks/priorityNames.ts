import { msg } from '@lingui/core/macro';
import type { Message } from '../messages/i18n';
import type { Priority } from '../rows';

export const PRIORITY_NAMES: Record<Priority, Message> = {
  urgent: msg`Urgent`,
  high: msg`High`,
  medium: msg`Medium`,
  low: msg`Low`,
};

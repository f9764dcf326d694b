import { msg } from '@lingui/core/macro';
import type { Color } from '../rows';
import type { Message } from './i18n';

export const COLOR_NAMES: Record<Color, Message> = {
  blue: msg`blue`,
  teal: msg`teal`,
  green: msg`green`,
  yellow: msg`yellow`,
  orange: msg`orange`,
  red: msg`red`,
  pink: msg`pink`,
  purple: msg`purple`,
  grey: msg`grey`,
};

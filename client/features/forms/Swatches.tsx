import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import { COLORS, type Color } from '../../domain/rows';
import { CheckInput } from '../../ui/Fields';
import styles from './Swatches.module.css';

const COLOR_NAMES: Record<Color, Message> = {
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

export function Swatches({ chosen }: { chosen: Color }): ReactNode {
  const { t } = useLingui();
  return (
    <fieldset className={styles.swatches}>
      <legend>{t`Colour`}</legend>
      {COLORS.map((color) => (
        <CheckInput
          key={color}
          type="radio"
          name="color"
          value={color}
          data-color={color}
          title={t(COLOR_NAMES[color])}
          aria-label={t(COLOR_NAMES[color])}
          defaultChecked={color === chosen}
        />
      ))}
    </fieldset>
  );
}

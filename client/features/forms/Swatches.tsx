import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import { COLOR_NAMES } from '../../domain/messages/colorNames';
import { COLORS, type Color } from '../../domain/rows';
import { CheckInput } from '../../ui/Fields';
import styles from './Swatches.module.css';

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

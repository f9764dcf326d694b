import type { ReactNode } from 'react';
import { CheckInput } from './Fields';
import styles from './Swatches.module.css';

interface Props {
  name: string;
  colors: readonly string[];
  chosen: string | undefined;
}

export function Swatches({ name, colors, chosen }: Props): ReactNode {
  return (
    <fieldset className={styles.swatches}>
      <legend>Colour</legend>
      {colors.map((color) => (
        <CheckInput
          key={color}
          type="radio"
          name={name}
          value={color}
          data-color={color}
          title={color}
          aria-label={color}
          defaultChecked={color === chosen}
        />
      ))}
    </fieldset>
  );
}

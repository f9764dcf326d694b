import type { ReactNode } from 'react';
import { Button, ButtonLink } from '../../ui/Button';
import { FieldRow, Fields, InputField } from '../../ui/Fields';
import { IconButton, IconLink } from '../../ui/IconButton';
import { useBasePath } from '../../ui/Link';
import { Popover } from '../../ui/Popover';
import { closePopoverAround } from '../navigation/closePopoverAround';
import { hrefOf, type Options } from './address';
import { KeptOptions } from './KeptOptions';
import { useAddress } from './useAddress';
import styles from './Pager.module.css';

interface Props {
  heading: string;
  /** Names the stretch of time that one step turns by, such as "week". */
  unit: string;
  /** Returns the options of the page so many steps away. Today's page is at null. */
  turned: (steps: number | null) => Options;
  children?: ReactNode;
}

/** Turns a calendar or the timeline back and forth. */
export function Pager({ heading, unit, turned, children }: Props): ReactNode {
  const address = useAddress();
  const link = (steps: number | null) => ({
    href: hrefOf(address, turned(steps)),
    'data-in-place': '' as const,
  });
  return (
    <div className={styles.pager}>
      <h2 aria-live="polite">{heading}</h2>
      <Popover
        data-align="start"
        opener={(props) => <IconButton icon="chevronDown" label="Go to a date" {...props} />}
      >
        <form
          action={useBasePath() + address.base}
          onSubmit={({ currentTarget }) => closePopoverAround(currentTarget)}
        >
          <KeptOptions options={address.options} except={['day', 'month']} />
          <Fields>
            <InputField label="Go to" type="date" name="day" max="9998-12-31" required />
            <FieldRow>
              <Button primary>Go</Button>
            </FieldRow>
          </Fields>
        </form>
      </Popover>
      {children}
      <IconLink icon="chevronLeft" label={`Previous ${unit}`} {...link(-1)} />
      <ButtonLink aria-label={`Today’s ${unit}`} {...link(null)}>
        Today
      </ButtonLink>
      <IconLink icon="chevronRight" label={`Next ${unit}`} {...link(1)} />
    </div>
  );
}

import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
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

const TURNS = {
  week: { previous: msg`Previous week`, today: msg`Today’s week`, next: msg`Next week` },
  weeks: { previous: msg`Previous weeks`, today: msg`Today’s weeks`, next: msg`Next weeks` },
  month: { previous: msg`Previous month`, today: msg`Today’s month`, next: msg`Next month` },
  months: { previous: msg`Previous months`, today: msg`Today’s months`, next: msg`Next months` },
  year: { previous: msg`Previous year`, today: msg`Today’s year`, next: msg`Next year` },
};

interface Props {
  heading: string;
  /** The stretch of time that one step turns by. */
  unit: keyof typeof TURNS;
  /** Returns the options of the page so many steps away. Today's page is at null. */
  turned: (steps: number | null) => Options;
  children?: ReactNode;
}

/** Turns a calendar or the timeline back and forth. */
export function Pager({ heading, unit, turned, children }: Props): ReactNode {
  const { t } = useLingui();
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
        opener={(props) => <IconButton icon="chevronDown" label={t`Go to a date`} {...props} />}
      >
        <form
          action={useBasePath() + address.base}
          onSubmit={({ currentTarget }) => closePopoverAround(currentTarget)}
        >
          <KeptOptions options={address.options} except={['day', 'month']} />
          <Fields>
            <InputField label={t`Go to`} type="date" name="day" max="9998-12-31" required />
            <FieldRow>
              <Button primary>{t`Go`}</Button>
            </FieldRow>
          </Fields>
        </form>
      </Popover>
      {children}
      <IconLink icon="chevronLeft" label={t(TURNS[unit].previous)} {...link(-1)} />
      <ButtonLink aria-label={t(TURNS[unit].today)} {...link(null)}>
        {t`Today`}
      </ButtonLink>
      <IconLink icon="chevronRight" label={t(TURNS[unit].next)} {...link(1)} />
    </div>
  );
}

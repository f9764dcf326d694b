import { msg } from '@lingui/core/macro';
import { useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Message } from '../../domain/messages/i18n';
import { isInsecureUrl, SERVER_PATH } from '../../domain/paths';
import { isAdministrator } from '../../domain/people/account';
import { SETTING_CHOICES, type Choices, type MailKind } from '../../domain/people/profile';
import { startPageChoices, startPageOf } from '../../domain/people/startPage';
import { useAppSelector } from '../../store/hooks';
import { selectProfile, selectProjectsWithInbox } from '../../store/selectors';
import { ButtonLink, ButtonWithoutScript } from '../../ui/Button';
import { Part } from '../../ui/Entries';
import { FieldRow, Fields, SelectField } from '../../ui/Fields';
import { Page } from '../../ui/Page';
import { AccountSettings } from '../account/AccountSettings';
import { FeedbackNote } from '../account/FeedbackNote';
import { SignOut } from '../account/SignOut';
import { CommandForm } from '../forms/CommandForm';
import { ShownValues } from '../forms/ShownValues';
import { submitOnChange } from '../forms/submitOnChange';
import { PageTitle } from '../navigation/PageTitle';
import { CalendarFeed } from './CalendarFeed';
import { ConnectDevice } from './ConnectDevice';
import { Mail } from './Mail';
import { Ntfy } from './Ntfy';
import { Programs } from './Programs';
import { Reminders } from './Reminders';

/** The choices about reminders and mail have parts of their own. */
type Listed = Exclude<keyof Choices, 'autoReminder' | MailKind>;

const LABELS: Record<Listed, Message> = {
  weekStart: msg`Week starts on`,
  clock: msg`Time format`,
  dateFormat: msg`Date format`,
  theme: msg`Theme`,
  singleKeys: msg`Single-key shortcuts`,
};

const CHOICES = Object.keys(LABELS) as Listed[];

const CHOICE_NAMES: Record<Choices[Listed], Message> = {
  monday: msg`Monday`,
  sunday: msg`Sunday`,
  saturday: msg`Saturday`,
  '24h': msg`24 hours: 17:45`,
  '12h': msg`12 hours: 5:45pm`,
  dmy: msg`31 Jan`,
  mdy: msg`Jan 31`,
  ymd: msg`2030-01-31`,
  system: msg({ message: 'System', context: 'theme' }),
  light: msg({ message: 'Light', context: 'theme' }),
  dark: msg({ message: 'Dark', context: 'theme' }),
  on: msg`On`,
  off: msg`Off`,
};

export function SettingsPage(): ReactNode {
  const { t } = useLingui();
  const profile = useAppSelector(selectProfile);
  const projects = useAppSelector(selectProjectsWithInbox);
  const details = useAppSelector(({ account }) => account.details);
  const startPage = startPageOf(profile, projects);
  const listed = useAppSelector((state) => state.zones);
  // A page that starts offline runs no loader.
  const known = listed.length > 0 ? listed : Intl.supportedValuesOf('timeZone');
  const zones = [...new Set([profile.zone, 'UTC', ...known])].sort();
  const shown = (['zone', ...CHOICES] as const).map((name) => [name, profile[name]] as const);
  return (
    <Page
      heading={t`Settings`}
      actions={
        <>
          {details?.users && (
            <ButtonLink href="#users" target="_self">
              {t`Users`}
            </ButtonLink>
          )}
          {details && isAdministrator(profile, details) && (
            <ButtonLink href={SERVER_PATH}>{t`Server`}</ButtonLink>
          )}
          <SignOut />
        </>
      }
    >
      <PageTitle>{t`Settings`}</PageTitle>
      <FeedbackNote />
      <Part heading={t`Preferences`}>
        <CommandForm command="settings/edit" onChange={submitOnChange}>
          <ShownValues values={{ ...Object.fromEntries(shown), startPage }} />
          <Fields>
            <SelectField
              name="zone"
              label={t`Time zone`}
              defaultValue={profile.zone}
              choices={zones.map((zone) => [zone, zone.replaceAll('_', ' ')])}
            />
            <SelectField
              name="startPage"
              label={t`Start page`}
              defaultValue={startPage}
              choices={[...new Map(startPageChoices(profile, projects))].map(([path, name]) => [
                path,
                typeof name === 'string' ? name : t(name),
              ])}
            />
            {CHOICES.map((name) => (
              <SelectField
                key={name}
                name={name}
                label={t(LABELS[name])}
                defaultValue={profile[name]}
                choices={SETTING_CHOICES[name].map((choice) => [choice, t(CHOICE_NAMES[choice])])}
              />
            ))}
            <FieldRow>
              <ButtonWithoutScript>{t`Save`}</ButtonWithoutScript>
            </FieldRow>
          </Fields>
        </CommandForm>
      </Part>
      {details && isInsecureUrl(details.appUrl) && (
        <Part
          heading={t`Working offline`}
          text={t`An open tab goes on working without the network. Opening or reloading Lockstep offline needs HTTPS, which this address lacks.`}
        />
      )}
      <Reminders />
      <Mail />
      <Ntfy />
      <ConnectDevice />
      <CalendarFeed />
      <Programs />
      <AccountSettings />
    </Page>
  );
}

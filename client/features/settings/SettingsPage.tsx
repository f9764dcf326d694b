import type { ReactNode } from 'react';
import { isInsecureUrl, SERVER_PATH } from '../../domain/paths';
import { isAdministrator } from '../../domain/people/account';
import { SETTING_CHOICES, type Choices, type MailKind } from '../../domain/people/profile';
import { startPageChoices, startPageOf } from '../../domain/people/startPage';
import { capitalized } from '../../domain/values/text';
import { useAppSelector } from '../../store/hooks';
import { selectProfile, selectProjects } from '../../store/selectors';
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

const LABELS: Record<Listed, string> = {
  weekStart: 'Week starts on',
  clock: 'Time format',
  dateFormat: 'Date format',
  theme: 'Theme',
  singleKeys: 'Single-key shortcuts',
};

const CHOICES = Object.keys(LABELS) as Listed[];

const CHOICE_NAMES: Record<string, string> = {
  '24h': '24 hours: 17:45',
  '12h': '12 hours: 5:45pm',
  dmy: '31 Jan',
  mdy: 'Jan 31',
  ymd: '2030-01-31',
};

export function SettingsPage(): ReactNode {
  const profile = useAppSelector(selectProfile);
  const projects = useAppSelector(selectProjects);
  const details = useAppSelector(({ account }) => account.details);
  const startPage = startPageOf(profile, projects);
  const listed = useAppSelector((state) => state.zones);
  // A page that starts offline runs no loader.
  const known = listed.length > 0 ? listed : Intl.supportedValuesOf('timeZone');
  const zones = [...new Set([profile.zone, 'UTC', ...known])].sort();
  const shown = (['zone', ...CHOICES] as const).map((name) => [name, profile[name]] as const);
  return (
    <Page
      heading="Settings"
      actions={
        <>
          {details?.users && (
            <ButtonLink href="#users" target="_self">
              Users
            </ButtonLink>
          )}
          {details && isAdministrator(profile, details) && (
            <ButtonLink href={SERVER_PATH}>Server</ButtonLink>
          )}
          <SignOut />
        </>
      }
    >
      <PageTitle>Settings</PageTitle>
      <FeedbackNote />
      <Part heading="Preferences">
        <CommandForm command="settings/edit" onChange={submitOnChange}>
          <ShownValues values={{ ...Object.fromEntries(shown), startPage }} />
          <Fields>
            <SelectField
              name="zone"
              label="Time zone"
              defaultValue={profile.zone}
              choices={zones.map((zone) => [zone, zone.replaceAll('_', ' ')])}
            />
            <SelectField
              name="startPage"
              label="Start page"
              defaultValue={startPage}
              choices={[...new Map(startPageChoices(profile, projects))]}
            />
            {CHOICES.map((name) => (
              <SelectField
                key={name}
                name={name}
                label={LABELS[name]}
                defaultValue={profile[name]}
                choices={SETTING_CHOICES[name].map((choice) => [
                  choice,
                  CHOICE_NAMES[choice] ?? capitalized(choice),
                ])}
              />
            ))}
            <FieldRow>
              <ButtonWithoutScript>Save</ButtonWithoutScript>
            </FieldRow>
          </Fields>
        </CommandForm>
      </Part>
      {details && isInsecureUrl(details.appUrl) && (
        <Part
          heading="Working offline"
          text="An open tab goes on working without the network. Opening or reloading Lockstep offline needs HTTPS, which this address lacks."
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

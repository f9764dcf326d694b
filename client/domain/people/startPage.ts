import { msg } from '@lingui/core/macro';
import type { Message } from '../messages/i18n';
import { ALL_TASKS_PATH, projectPath, PROJECTS_PATH, TODAY_PATH, UPCOMING_PATH } from '../paths';
import { isActive, withInbox } from '../projects';
import type { Project } from '../rows';
import type { Profile } from './profile';

export function startPageChoices(
  profile: Profile,
  projects: Project[],
): [path: string, name: Message | string][] {
  return [
    [TODAY_PATH, msg`Today`],
    [UPCOMING_PATH, msg`Upcoming`],
    [ALL_TASKS_PATH, msg`All tasks`],
    [PROJECTS_PATH, msg`The list of projects`],
    ...withInbox(projects, profile)
      .filter(isActive)
      .map(({ pid, name }): [string, string] => [projectPath(pid), name]),
    ...profile.filters.map(({ path, name }): [string, string] => [path, name]),
  ];
}

/** A start page that no longer exists gives way to Today. */
export function startPageOf(profile: Profile, projects: Project[]): string {
  const exists = startPageChoices(profile, projects).some(([path]) => path === profile.startPage);
  return exists ? profile.startPage : TODAY_PATH;
}

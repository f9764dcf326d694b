import { msg, plural } from '@lingui/core/macro';
import {
  parseIntent,
  type CommandType,
  type Intent,
} from '../../../client/domain/commands/commandTypes';
import { newId } from '../../../client/domain/ids';
import { LIMITS } from '../../../client/domain/limits';
import type { Message } from '../../../client/domain/messages/i18n';
import { colorOfLabel, rememberedView, type Profile } from '../../../client/domain/people/profile';
import { reasonOf } from '../../../client/domain/refusal';
import { foldCase, shorten } from '../../../client/domain/values/text';
import type { Arrangements } from './arrangements';

/** Each colour is a command of the import's last transaction, which other writes wait for. */
const MOST_COLORS = 1_000;

/** Says what is left out because the file has a bad value for it. */
const LEFT_OUT = {
  folder: msg`The folder “{name}” is left out: {cause}`,
  filter: msg`The saved filter “{name}” is left out: {cause}`,
  color: msg`The colour of the label “{name}” is left out: {cause}`,
  view: msg`A remembered view is left out: {cause}`,
  section: msg`A folded section is left out: {cause}`,
  day: msg`The order of a day is left out: {cause}`,
};

/**
 * Works out the commands that add an export's arrangements to a profile. What the user has chosen
 * already stays, and nothing of it is pushed out by a limit.
 */
export class Restoring {
  readonly intents: Intent[] = [];
  readonly warnings: Message[] = [];
  private readonly profile: Profile;

  constructor(profile: Profile, arrangements: Arrangements) {
    this.profile = profile;
    this.addFolders(arrangements);
    this.addFilters(arrangements);
    this.addColors(arrangements);
    this.addViews(arrangements);
  }

  /** A folder of the same name takes the new projects. */
  private addFolders({ folders }: Arrangements): void {
    const own = this.profile.folders;
    const [unusedId, filed] = [idGiverFor(own), new Set<string>()];
    let room = LIMITS.folders - own.length;
    for (const { fid, name, pids, isFolded } of folders) {
      const projects = pids.filter((pid) => filed.size < filed.add(pid).size);
      const namesake = own.find((each) => foldCase(each.name) === foldCase(name));
      if (namesake)
        for (const pid of projects)
          this.add(LEFT_OUT.folder, 'project/setFolder', { pid, fid: namesake.fid }, name);
      else if (room-- > 0)
        this.add(
          LEFT_OUT.folder,
          'folder/create',
          { fid: unusedId(fid), name, projects, isFolded },
          name,
        );
      else
        this.warnings.push(
          msg`The folder “${{ name: shorten(name) }}” is left out, since you may have only ${{ limit: LIMITS.folders }}.`,
        );
    }
  }

  private addFilters({ filters }: Arrangements): void {
    const own = this.profile.filters;
    const unusedId = idGiverFor(own);
    let room = LIMITS.savedFilters - own.length;
    for (const { fid, name, path } of filters) {
      const namesakes = own.filter((each) => each.name === name);
      if (namesakes.some((each) => each.path === path)) continue;
      if (namesakes.length > 0)
        this.warnings.push(
          msg`The saved filter “${{ name: shorten(name) }}” is left out, since you have another of that name.`,
        );
      else if (room-- > 0)
        this.add(LEFT_OUT.filter, 'filter/create', { fid: unusedId(fid), name, path }, name);
      else
        this.warnings.push(
          msg`The saved filter “${{ name: shorten(name) }}” is left out, since you may have only ${{ limit: LIMITS.savedFilters }}.`,
        );
    }
  }

  private addColors({ labelColors }: Arrangements): void {
    if (labelColors.length > MOST_COLORS)
      this.warnings.push(
        msg`Only the first ${plural(MOST_COLORS, { other: '# label colours' })} are restored.`,
      );
    for (const [name, color] of labelColors.slice(0, MOST_COLORS)) {
      if (!colorOfLabel(this.profile, name))
        this.add(LEFT_OUT.color, 'label/color', { name, color }, name);
    }
  }

  /** Where not all fit, the latest choices are kept, as in the app. */
  private addViews({ views, foldedSections, dayOrders }: Arrangements): void {
    const { profile } = this;
    const unchosen = views.filter(([pid]) => !rememberedView(profile, pid));
    for (const [pid, query] of lastOf(unchosen, LIMITS.rememberedViews - profile.views.length))
      this.add(LEFT_OUT.view, 'view/remember', { pid, query });

    for (const sid of lastOf(foldedSections, LIMITS.foldedSections - profile.foldedSections.length))
      this.add(LEFT_OUT.section, 'view/foldSection', { sid, isFolded: true });

    let room = LIMITS.orderedTasks - profile.dayOrders.flatMap(([, tids]) => tids).length;
    const fitting = dayOrders
      .filter(([day, tids]) => tids.length > 0 && !profile.dayOrders.some(([own]) => own === day))
      .reverse()
      .filter(([, tids]) => (room -= tids.length) >= 0);
    for (const [day, tids] of fitting.reverse()) this.add(LEFT_OUT.day, 'day/order', { day, tids });
  }

  /** The file's values are checked as any command's are, but a bad one does not stop the others. */
  private add(leftOut: Message, type: CommandType, args: object, name = ''): void {
    try {
      this.intents.push(parseIntent({ type, args }));
    } catch (error) {
      const values = { name: shorten(name), cause: reasonOf(error).detail };
      this.warnings.push({ ...leftOut, values });
    }
  }
}

/** The function that this returns keeps an id unless it is taken. */
function idGiverFor(own: { fid: string }[]): (fid: string) => string {
  const taken = new Set(own.map(({ fid }) => fid));
  return (fid) => (taken.size < taken.add(fid).size ? fid : newId());
}

function lastOf<Item>(items: Item[], count: number): Item[] {
  return items.slice(Math.max(0, items.length - count));
}

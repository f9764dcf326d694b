import { msg, plural } from '@lingui/core/macro';
import { withPlainLineBreaks } from '../../../client/domain/values/text';
import { addExtra, addLabel, Draft, sectionIn } from '../draft';
import { objectOf, objectsIn, textOf } from '../reading/json';
import { readStamp } from '../reading/schedules';

/** Reads issues as the REST API gives them, or `gh issue list --json`, which spells some fields differently. */
export function readGitHub(root: unknown, draft: Draft): void {
  const all = objectsIn([root].flat());
  const issues = all.filter((issue) => !issue.pull_request);
  const skipped = all.length - issues.length;
  if (skipped > 0)
    draft.warn(
      null,
      msg`Left out ${plural(skipped, { one: '# pull request', other: '# pull requests' })}.`,
    );
  for (const issue of issues) {
    const link = textOf(issue.html_url ?? issue.url);
    const project = draft.project(/([^/]{1,100})\/issues\/\d+$/.exec(link.slice(-200))?.[1]);
    const task = draft.add(project, {
      line: null,
      descr: textOf(issue.title),
      notes: withPlainLineBreaks(textOf(issue.body)),
      section: sectionIn(project, textOf(objectOf(issue.milestone).title)),
      labels: [issue.labels].flat().map((label) => textOf(objectOf(label).name ?? label)),
      completed: /^closed$/i.test(textOf(issue.state)),
      completedAt: readStamp(draft, textOf(issue.closed_at ?? issue.closedAt)),
      createdAt: readStamp(draft, textOf(issue.created_at ?? issue.createdAt)),
      comments: objectsIn(issue.comments).map(({ body, author, createdAt }) => ({
        body: textOf(body),
        authorName: loginOf(author),
        createdAt: readStamp(draft, textOf(createdAt)),
      })),
    });
    if (/^not_planned$/i.test(textOf(issue.state_reason ?? issue.stateReason)))
      addLabel(task, 'not planned');
    draft.noteAssignees(task, 'Assignees', objectsIn(issue.assignees).map(loginOf));
    addExtra(task, 'Issue', link || `#${textOf(issue.number)}`);
  }
  if (issues.some(({ comments }) => typeof comments === 'number' && comments > 0))
    draft.warn(
      null,
      msg`The file only counts the comments. "gh issue list --json" can include them.`,
    );
}

function loginOf(user: unknown): string {
  return textOf(objectOf(user).login);
}

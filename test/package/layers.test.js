import { expect } from 'chai';
import { ESLint } from 'eslint';
import { root } from '../support/files.js';

const RULE = 'import-x/no-restricted-paths';

describe('the layers', () => {
  // The rule needs no types, which would take most of the time.
  const eslint = new ESLint({
    cwd: root,
    ruleFilter: ({ ruleId }) => ruleId === RULE,
    overrideConfig: { languageOptions: { parserOptions: { projectService: false } } },
  });
  async function faultsIn(filePath, code) {
    const [{ messages }] = await eslint.lintText(code, { filePath });
    return messages.map(({ ruleId }) => ruleId);
  }

  for (const [file, imported] of [
    ['server/db/new.ts', '../commands/writer'],
    ['server/queries/new.ts', '../commands/writer'],
    ['server/accounts/new.ts', '../app/services'],
    ['server/api/new.ts', '../../client/store/reducer'],
    ['client/features/forms/new.ts', '../shell/Shell'],
    ['client/domain/new.ts', '../store/reducer'],
  ]) {
    it(`keep ${file} from importing ${imported}, even for a type`, async () => {
      for (const clause of ['{ Thing }', 'type { Thing }'])
        expect(await faultsIn(file, `import ${clause} from '${imported}';`)).to.deep.equal([RULE]);
    });
  }

  it('let an import run downward', async () => {
    const code = "import { writeAs } from '../commands/writePath';";
    expect(await faultsIn('server/api/new.ts', code)).to.deep.equal([]);
  });
});

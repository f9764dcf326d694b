import { expect } from 'chai';
import { badValues, inPlainWords } from '../../client/domain/refusal.ts';
import { describeRefusal } from '../../client/domain/tray/wording.ts';

describe('a refusal of a value', () => {
  for (const [field, name] of Object.entries({
    'edit.notes': 'notes',
    'edit.labels.0': 'labels',
    blockedBy: 'tasks that it waits for',
    dueTime: 'due time',
    parent: 'parent task',
    start: 'start date',
  }))
    it(`says ${field} to a program, and “${name}” to a person`, () => {
      const errors = [{ field, message: 'must be so' }];
      const { reason } = badValues(errors);
      expect(reason).to.deep.equal({ status: 400, detail: `${field} must be so.`, errors });
      const intent = { type: 'task/move', args: { tid: '1' } };
      expect(describeRefusal({ intent, reason }).detail).to.equal(`The ${name} must be so.`);
    });

  it('keeps a sentence that was written for it', () => {
    const detail = 'A task cannot wait for itself.';
    const errors = [{ field: 'blockedBy', message: 'would make a circle' }];
    expect(inPlainWords({ status: 409, detail, errors })).to.equal(detail);
  });
});

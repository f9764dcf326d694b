import { expect } from 'chai';
import { FIELD_FAULTS } from '../../client/domain/messages/fieldFaults.ts';
import { wordFault, wordRefusal } from '../../client/domain/messages/wordRefusal.ts';
import { badValues, fault } from '../../client/domain/refusal.ts';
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
      expect(reason).to.deep.equal({
        status: 400,
        code: 'request.badValues',
        values: {},
        detail: `${field} must be so.`,
        errors,
      });
      const intent = { type: 'task/move', args: { tid: '1' } };
      expect(describeRefusal({ intent, reason }, 'en').detail).to.equal(`The ${name} must be so.`);
    });

  it('begins with its field in English, since a program gets the rest', () => {
    for (const code of Object.keys(FIELD_FAULTS)) {
      const error = fault('due', code, { limit: 2, least: 1, most: 3 });
      expect(wordFault(error, 'en', 'It')).to.equal(`It ${error.message}.`);
    }
  });

  it('keeps a sentence that was stored without a code', () => {
    const detail = 'A task cannot wait for itself.';
    const errors = [{ field: 'blockedBy', message: 'would make a circle' }];
    expect(wordRefusal({ status: 409, detail, errors }, 'en')).to.equal(detail);
  });
});

import { expect } from 'chai';
import { readSubmission } from '../../client/domain/forms/submission.ts';
import { isId, newId } from '../../client/domain/ids.ts';
import { times } from '../support/waiting.js';

const read = (fields) => readSubmission(Object.entries(fields), '7new');

describe('reading a form', () => {
  it('gives a new record its id, and puts that in the next path', () => {
    expect(
      read({ _command: 'project/create', 'text.name': 'A', _next: '/projects/:pid' }),
    ).to.deep.include({
      type: 'project/create',
      args: { name: 'A', pid: '7new' },
      next: '/projects/7new',
    });
  });

  it('leaves out untouched fields, and sends what the others started from', () => {
    const { args, typed } = read({
      _command: 'project/edit',
      _form: 'project:1',
      pid: '1',
      'text.name': 'Same',
      'was.name': 'Same',
      'text.descr': 'a\r\nb',
      'was.descr': 'a',
    });
    expect(args).to.deep.equal({ pid: '1', descr: 'a\nb', was: { descr: 'a' } });
    expect(typed).to.deep.equal({
      form: 'project:1',
      drafts: { descr: { value: 'a\nb', was: 'a' } },
    });
  });

  it('never leads to another site', () => {
    for (const _next of [
      '//example.com',
      '/\\example.com',
      '/\t/example.com',
      'https://example.com',
      '',
    ]) {
      expect(read({ _next }).next, _next).to.equal(null);
    }
  });
});

describe('ids', () => {
  it('are made valid and distinct', () => {
    expect(new Set(times(2000, newId).filter(isId)).size).to.equal(2000);
  });

  it('are never words', () => {
    expect(['newProject', '', '1A', '1-2', '1\n', '1'.repeat(33)].filter(isId)).to.deep.equal([]);
  });
});

import { expect } from 'chai';
import { ancestorsOf, generationsUnder } from '../../client/domain/commands/family.ts';
import { answerNow } from '../../client/domain/commands/questions.ts';
import { readerOf } from '../../client/store/changes/reader.ts';
import { workspace } from '../support/rows.js';

describe('rows of different ages whose parents form a circle', () => {
  it('are each visited once, upwards and downwards', () => {
    const { data, get } = workspace(
      ['project/create', { pid: '1', name: 'Home' }],
      ['task/create', { pid: '1', tid: '1', descr: 'Top' }],
      ['task/create', { pid: '1', tid: '2', descr: 'Middle', parent: '1' }],
      ['task/create', { pid: '1', tid: '3', descr: 'Bottom', parent: '2' }],
    );
    const copy = data.copies[1];
    const tasks = copy.tasks.map((task) => (task.tid === '1' ? { ...task, parent: '2' } : task));
    const reader = readerOf({ ...data, copies: { 1: { ...copy, tasks } } });
    const tidsFrom = (reading) =>
      answerNow(reader, reading)
        .flat()
        .map(({ tid }) => tid);
    expect(tidsFrom(ancestorsOf(get('3')))).to.deep.equal(['2', '1']);
    expect(tidsFrom(generationsUnder(get('1')))).to.deep.equal(['2', '3']);
  });
});

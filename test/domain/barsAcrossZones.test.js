import { expect } from 'chai';
import { movedBar, spanOf } from '../../client/domain/calendars/spans.ts';

describe('the bar of a task that is timed in another zone', () => {
  const LONDON = 'Europe/London';
  // In London, the first is half past midnight on 7 March, and the second 23:00 on that day.
  const behind = { start: null, due: '2030-03-06', dueTime: '19:30', dueZone: 'America/New_York' };
  const ahead = { start: null, due: '2030-03-08', dueTime: '08:00', dueZone: 'Asia/Tokyo' };
  const daysAfter = (task, part, days) =>
    Object.values(spanOf({ ...task, ...movedBar(task, part, days, LONDON) }, LONDON));

  it('moves by the dragged days, though only one zone changes its clocks', () => {
    expect(daysAfter(behind, 'bar', 7)).to.deep.equal(['2030-03-14', '2030-03-14']);
    expect(daysAfter({ ...behind, start: '2030-03-01' }, 'end', 7)).to.deep.equal([
      '2030-03-01',
      '2030-03-14',
    ]);
  });

  it('grows from the day on which its diamond was shown', () => {
    expect(daysAfter(behind, 'end', 2)).to.deep.equal(['2030-03-07', '2030-03-09']);
    expect(daysAfter(ahead, 'end', 2)).to.deep.equal(['2030-03-07', '2030-03-09']);
  });

  it('never lets an end pass the other', () => {
    expect(movedBar(ahead, 'end', -1, LONDON)).to.deep.equal({});
    expect(movedBar(ahead, 'start', 1, LONDON)).to.deep.equal({});
  });
});

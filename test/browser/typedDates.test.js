import { addDays } from '../../client/domain/dates/days.ts';
import { button } from '../support/browser.js';
import { press, typeAndPick } from '../support/hands.js';
import { describeWithScript } from '../support/planning.js';

describeWithScript('the date picker', (scene) => {
  it('reads a bare time, a day of the month and a distance', async () => {
    await scene.api.seed('2', 'Work', ['Time', 'Day', 'Distance']);
    const page = await scene.open('/projects/2');
    const days = Array.from({ length: 31 }, (_, ahead) => addDays(scene.today, ahead));
    for (const [tid, title, typed, fields] of [
      ['2t0', 'Time', '9:30', { due: days[1], dueTime: '09:30' }],
      ['2t1', 'Day', '15', { due: days.find((day) => day.endsWith('-15')), dueTime: null }],
      ['2t2', 'Distance', '3 days', { due: days[3], dueTime: null }],
    ]) {
      await press(button(page, `Schedule ${title}`));
      await typeAndPick(page, typed);
      await scene.saved(`/projects/2/${tid}`, fields);
    }
  });
});

// The plan puts these steps straight after another of the same person.
// Each leads back to the world before that one.

const goBack = ({ world, past }) => Object.assign(world, structuredClone(past));

export const REVERSALS = {
  undoes: {
    weight: 0,
    allows: (_scene, _step, { latest }) =>
      latest && latest.does !== 'undoes' && !latest.kind.isOffDevice,
    model: goBack,
    perform: (device) => device.reverse('undo'),
  },

  redoes: {
    weight: 0,
    allows: (_scene, _step, { latest }) => latest?.does === 'undoes',
    model: goBack,
    perform: (device) => device.reverse('redo'),
  },

  /** The history has an entry for each command, so this follows only steps that make one. */
  takesBack: {
    weight: 0,
    isOffDevice: true,
    allows: (_scene, _step, { latest, isOffline }) =>
      !isOffline && latest?.kind.canBeTakenBack && !(latest.tids?.length > 1),
    model: goBack,
    async perform(device) {
      const histories = await Promise.all(
        device.projects.map(({ pid }) => device.call('GET', `/projects/${pid}/history`)),
      );
      const entries = histories.flatMap(({ items }) => items.slice(0, 1));
      const { id } = entries.reduce((a, b) => (a.at > b.at ? a : b));
      await device.call('POST', '/history/revert', { id });
    },
  },
};

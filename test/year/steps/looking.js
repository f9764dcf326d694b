import { checkDoors } from '../checks/doors.js';
import { checkExport } from '../checks/export.js';
import { checkSecrets } from '../checks/secrets.js';
import { anyDay } from './choices.js';

const isOnline = (_scene, _step, { isOffline }) => !isOffline;

// These steps change nothing. They are checks that take too long to follow every step.
export const LOOKING = {
  triesEveryDoor: {
    weight: 4,
    pick: (scene, chance) => ({ day: anyDay(scene, chance) }),
    allows: isOnline,
    check: checkDoors,
  },

  pries: { weight: 3, allows: isOnline, check: checkSecrets },

  exports: { weight: 0.4, allows: isOnline, check: checkExport },
};

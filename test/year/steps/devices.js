import { settingsOf } from '../model/world.js';
import { anyTime } from './choices.js';

/** Among these, clocks change at midnight, by half an hour, or never, and two are 25 hours apart. */
const ZONES = [
  'Europe/Berlin',
  'Europe/London',
  'America/New_York',
  'America/Los_Angeles',
  'America/Santiago',
  'Asia/Kolkata',
  'Australia/Lord_Howe',
  'Pacific/Auckland',
  'Pacific/Kiritimati',
  'Pacific/Pago_Pago',
];

export const DEVICES = {
  changesSettings: {
    weight: 0.5,
    pick: (_, chance) => ({
      settings: {
        zone: chance.pick(ZONES),
        weekStart: chance.pick(['monday', 'sunday', 'saturday']),
        reminderTime: anyTime(chance),
      },
    }),
    model: (scene, { settings }) => Object.assign(settingsOf(scene), settings),
    perform: (device, { settings }) => device.submit('settings/edit', settings),
  },

  goesOffline: {
    weight: 1.5,
    allows: (_scene, _step, { isOffline }) => !isOffline,
  },

  comesOnline: {
    weight: 12,
    allows: (_scene, _step, { isOffline }) => isOffline,
  },
};

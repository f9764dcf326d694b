import fs from 'node:fs';

// Imports run one way. In each list, a folder may import only the folders that come after it.

const SERVER = [
  ...['cli', 'app'], // Start
  ...['render', 'caldav', 'mcp', 'api'], // Doors
  ...['status', 'transfer', 'delivery', 'live', 'icalendar', 'backups', 'attachments', 'accounts'], // Features
  ...['commands', 'queries'], // Core
  ...['db'], // Storage
  ...['http', 'base'], // Ground
];

const FEATURES = [
  ...['shell', 'tray', 'sidebar', 'palette', 'undo', 'keyboard'], // The frame around every page
  ...['projects', 'crossProject', 'logbook', 'settings', 'webhooks', 'transfer', 'trash'], // Pages
  ...['pane', 'board', 'calendar', 'timeline', 'overview', 'notifications'], // Parts of pages
  ...[
    'sections',
    'comments',
    'attachments',
    'history',
    'account',
    'quickAdd',
    'pickers',
    'fields',
    'tasks',
    'sharing',
  ],
  ...['focus', 'views', 'drag', 'markdown', 'forms', 'navigation'], // Shared by all
];

/** Each folder of `client`, with the others that it may import. */
const CLIENT = {
  features: ['store', 'dom', 'domain', 'ui'],
  sync: ['store', 'dom', 'domain'],
  store: ['domain'],
  dom: ['domain'],
  ui: [],
  domain: ['locales'],
  locales: [],
};

/** A folder that is missing from its list would be free to import anything. */
function requireListed(parent, folders) {
  for (const entry of fs.readdirSync(new URL(parent, import.meta.url), { withFileTypes: true })) {
    if (folders.includes(entry.name) || (parent === './client' && entry.isFile())) continue;
    throw new Error(`Give ${parent}/${entry.name} a place in eslint.layers.js.`);
  }
}

function zonesIn(parent, allowedByFolder) {
  requireListed(parent, Object.keys(allowedByFolder));
  return Object.entries(allowedByFolder).map(([folder, allowed]) => ({
    target: `${parent}/${folder}`,
    from: parent,
    except: [folder, ...allowed].map((each) => `./${each}`),
    message: 'Imports run one way: see eslint.layers.js.',
  }));
}

function oneWay(folders) {
  return Object.fromEntries(folders.map((folder, index) => [folder, folders.slice(index + 1)]));
}

export const zones = [
  ...zonesIn('./server', oneWay(SERVER)),
  ...zonesIn('./client/features', oneWay(FEATURES)),
  ...zonesIn('./client', CLIENT),
  { target: './client', from: './server' },
  { target: './server/!(render)/**', from: './client', except: ['./domain'] },
];

import { ensureInstalled } from './setup/install.js';

ensureInstalled();
await import('../webpack/devServer.js');

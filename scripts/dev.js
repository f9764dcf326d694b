import { ensureInstalled } from './setup/install.js';

ensureInstalled();
process.env.NODE_ENV = 'development';
await import('../webpack/devServer.js');

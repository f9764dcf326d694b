import { register } from 'node:module';
import { root } from './files.js';

// The sources import style sheets, which only webpack can load. Nothing here is rendered.
const noStyles = `export const load = (url, context, next) => url.endsWith('.css')
  ? { format: 'module', source: 'export default {}', shortCircuit: true } : next(url, context)`;
register(`data:text/javascript,${encodeURIComponent(noStyles)}`);

const { routes } = await import('../../client/routes.tsx');
const { createApp } = await import('../../server/app/createApp.ts');
const { readSettings } = await import('../../server/base/settings.ts');

/** The patterns of React Router's table. */
export function pagePatterns(table = routes, prefix = '') {
  return table.flatMap(({ path, children = [] }) => {
    const own = path === undefined ? prefix : `${prefix}/${path}`.replace(/\/+/g, '/');
    return [...(path === undefined ? [] : [own]), ...pagePatterns(children, own)];
  });
}

/** "METHOD /pattern" for each route of each Express router but that of the public files. */
export function expressRoutes() {
  const services = { settings: readSettings({}), metrics: { serve() {} } };
  const walk = (stack) =>
    stack.flatMap(({ route, handle }) => {
      if (!route) return walk(handle.stack ?? []);
      const methods = Object.keys(route.methods).filter((method) => method !== '_all');
      return Array.isArray(route.path)
        ? []
        : (methods.length > 0 ? methods : ['all']).map(
            (method) => `${method.toUpperCase()} ${route.path}`,
          );
    });
  return walk(createApp(services, { root, entryFiles: [], middleware: [] }).router.stack);
}

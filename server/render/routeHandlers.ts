import { createStaticHandler, type RouteObject, type StaticHandler } from 'react-router';
import { routes } from '../../client/routes';

// For each request the router tries its routes in turn, and then copies them all. That takes a
// twentieth of a page's time, so it is given only those that start as the address does.

const WHOLE = createStaticHandler(routes);
const BY_FIRST_SEGMENT = new Map(
  ['projects', 'today', 'upcoming', 'tasks', 'search'].map((segment) => [
    segment,
    createStaticHandler(startingWith(segment, routes)),
  ]),
);

export function routeHandlerFor(path: string): StaticHandler {
  return BY_FIRST_SEGMENT.get(firstSegmentOf(path)) ?? WHOLE;
}

/** A route without a segment of its own only wraps others, and `*` takes what they all refuse. */
function startingWith(segment: string, all: RouteObject[]): RouteObject[] {
  return all.flatMap((route): RouteObject[] => {
    const first = firstSegmentOf(route.path ?? '');
    if (first === '' && route.children)
      return [{ ...route, index: false, children: startingWith(segment, route.children) }];
    return first === segment || first === '*' ? [route] : [];
  });
}

function firstSegmentOf(path: string): string {
  return /^\/?([^/?]*)/.exec(path)?.[1] ?? '';
}

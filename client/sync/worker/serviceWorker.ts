import { cachePrefix, OFFLINE_PAGE_PATH, OUTBOX_SYNC_TAG } from '../../domain/paths';
import { DeviceDatabase } from '../deviceDatabase';
import { sendOutbox } from './sendOutbox';

// The worker caches only the app's files. Data is in IndexedDB, which a new release leaves alone.

declare const self: ServiceWorkerGlobalScope;
/** The build fills this in. */
declare const RELEASE: { id: string; files: string[] };

const base = new URL(self.registration.scope).pathname.slice(0, -1);
const CACHE_PREFIX = cachePrefix(base);
const database = new DeviceDatabase(base);
const cacheName = CACHE_PREFIX + RELEASE.id;
/** The release before this one stays, for the tabs that still run it. */
const RELEASES_KEPT = 2;
/** After this long without an answer, the stored app is shown. It goes on trying the server by itself. */
const PATIENCE_MS = 600;
const UNAVAILABLE = [502, 503, 504];
const NOT_A_PAGE = /^\/(data|dav|mcp|unsubscribe|assets|healthz|metrics|login|setup|welcome)(\/|$)/;

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(activate()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  const pathname = new URL(request.url).pathname.slice(base.length);
  if (request.method !== 'GET') return;

  if (request.mode === 'navigate') {
    if (!NOT_A_PAGE.test(pathname)) event.respondWith(freshOrOfflinePage(request));
  } else if (pathname.startsWith('/assets/')) {
    event.respondWith(
      caches.match(request, { ignoreVary: true }).then((kept) => kept ?? fetch(request)),
    );
  } else if (RELEASE.files.includes(pathname)) {
    event.respondWith(fetch(request).catch(() => keptFile(pathname)));
  }
});

self.addEventListener('sync', (event) => {
  const syncEvent = event as ExtendableEvent & { tag: string };
  if (syncEvent.tag === OUTBOX_SYNC_TAG) syncEvent.waitUntil(sendUnlessInView());
});

self.addEventListener('push', (event) => {
  const { title, body, path } = event.data?.json() as Record<'title' | 'body' | 'path', string>;
  // A notification replaces the last one about its task, and without `renotify` does so in silence.
  const look = { body, tag: path, renotify: true, icon: `${base}/icon-192.png`, data: base + path };
  event.waitUntil(self.registration.showNotification(title, look));
});
self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(self.clients.openWindow(event.notification.data as string));
});

async function install() {
  const cache = await caches.open(cacheName);
  await cache.addAll([OFFLINE_PAGE_PATH, ...RELEASE.files].map((path) => base + path));
  await self.skipWaiting();
}

async function activate() {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(CACHE_PREFIX) && name !== cacheName,
  );
  await Promise.all(older.slice(0, 1 - RELEASES_KEPT).map((name) => caches.delete(name)));
  await self.clients.claim();
}

/** A tab in view sends its own changes. This then fails, so that the browser checks again later. */
async function sendUnlessInView() {
  const tabs = await self.clients.matchAll({ type: 'window' });
  const isInView = tabs.some(({ visibilityState }) => visibilityState === 'visible');
  await (isInView ? Promise.reject(new Error('A tab is in view.')) : sendOutbox(base));
}

async function freshOrOfflinePage(request: Request): Promise<Response> {
  const fresh = fetch(request);
  // Without a stored replica there is nothing better to show, however long the server takes.
  const tooSlow = new Promise<null>((resolve) => {
    setTimeout(() => void hasStoredReplica().then((has) => has && resolve(null)), PATIENCE_MS);
  });
  const response = await Promise.race([fresh.catch(() => null), tooSlow]);
  if (response && !UNAVAILABLE.includes(response.status)) return response;
  return (await caches.match(base + OFFLINE_PAGE_PATH, { cacheName, ignoreVary: true })) ?? fresh;
}

function hasStoredReplica(): Promise<boolean> {
  return database.use(async (db) => (await db.count('replicas')) > 0).catch(() => false);
}

async function keptFile(pathname: string): Promise<Response> {
  return (await caches.match(base + pathname, { cacheName })) ?? Response.error();
}

import http from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { EmbeddedDatabase } from '../db/sqljs/embeddedDatabase';
import type { FolderLock } from '../db/sqljs/folderLock';
import { messageOf, SetupError } from '../errors';
import { archiveOf } from './writeArchive';

/** Answers the command line, in HTTP over the folder's lock, which only the owner can open. */
export function serveControl(lock: FolderLock, database: EmbeddedDatabase): () => void {
  const sockets = new Set<Socket>();
  const server = http.createServer((request, response) => {
    if (request.url !== '/backup') response.writeHead(404).end('It does not know that request.');
    else sendBackup(database, response).catch(() => response.destroy());
  });
  lock.serve((socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    server.emit('connection', socket);
  });
  return () => sockets.forEach((socket) => socket.destroy());
}

async function sendBackup(database: EmbeddedDatabase, response: http.ServerResponse) {
  await pipeline(archiveOf(await database.dump()), response);
}

export async function requestBackup(owner: Socket): Promise<Readable> {
  const response = await new Promise<http.IncomingMessage>((resolve, reject) =>
    http
      .get({ createConnection: () => owner, path: '/backup' }, resolve)
      .on('error', (error) =>
        reject(
          new SetupError(
            `The process that holds the data folder did not answer (${messageOf(error)}). Try again.`,
          ),
        ),
      ),
  );
  if (response.statusCode === 200) return response;
  throw new SetupError(`The running server gave no backup. ${await text(response)}`);
}

import http from 'node:http';
import type { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { buffer, json, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { ImportReport } from '../../client/domain/transfer';
import { runOperatorTask, type OperatorTask } from '../accounts/operatorTasks';
import { backUpLive } from '../backups/liveBackup';
import { messageOf, SetupError } from '../base/errors';
import type { Log } from '../base/log';
import type { Stores } from '../db/files/fileStore';
import type { EmbeddedDatabase } from '../db/sqljs/embeddedDatabase';
import type { FolderLock } from '../db/sqljs/folderLock';
import { exportForOperator, importForOperator, type Flags } from '../transfer/operatorTransfers';

type EmbeddedStores = Stores & { database: EmbeddedDatabase };

/** Answers the command line in HTTP over the lock's socket, which only its owner can open. */
export function serveControl(lock: FolderLock, stores: EmbeddedStores, log: Log): () => void {
  const sockets = new Set<Socket>();
  const server = http.createServer((request, response) => {
    answer(stores, log, request, response).catch((error: unknown) =>
      response.headersSent ? response.destroy() : response.writeHead(500).end(messageOf(error)),
    );
  });
  lock.serve((socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    server.emit('connection', socket);
  });
  return () => sockets.forEach((socket) => socket.destroy());
}

export function requestBackup(owner: Socket): Promise<Readable> {
  return ask(owner, '/backup');
}

export async function requestOperatorTask(owner: Socket, task: OperatorTask): Promise<string> {
  return text(await ask(owner, '/accounts', JSON.stringify(task)));
}

export async function requestImport(
  owner: Socket,
  flags: Flags,
  bytes: Buffer,
): Promise<ImportReport> {
  return (await json(await ask(owner, withFlags('/import', flags), bytes))) as ImportReport;
}

export function requestExport(owner: Socket, flags: Flags): Promise<Readable> {
  return ask(owner, withFlags('/export', flags));
}

function withFlags(path: string, flags: Flags): string {
  return `${path}?${encodeURIComponent(JSON.stringify(flags))}`;
}

async function answer(
  { database, files }: EmbeddedStores,
  log: Log,
  request: http.IncomingMessage,
  response: http.ServerResponse,
) {
  const [path, query = '{}'] = (request.url ?? '').split('?');
  const flags = JSON.parse(decodeURIComponent(query)) as Flags;
  switch (path) {
    case '/backup':
      return pipeline(await backUpLive(database, log), response);
    case '/accounts':
      return response.end(await runOperatorTask(database, (await json(request)) as OperatorTask));
    case '/import':
      return response.end(
        JSON.stringify(await importForOperator({ database, files }, flags, await buffer(request))),
      );
    case '/export':
      return pipeline(await exportForOperator(database, flags), response);
    default:
      return response.writeHead(404).end('The running server does not know that request.');
  }
}

async function ask(owner: Socket, path: string, body?: string | Buffer): Promise<Readable> {
  const response = await new Promise<http.IncomingMessage>((resolve, reject) =>
    http
      .request({ createConnection: () => owner, method: 'POST', path }, resolve)
      .on('error', (error) =>
        reject(
          new SetupError(
            `The process that holds the data folder did not answer (${messageOf(error)}). Try again.`,
          ),
        ),
      )
      .end(body),
  );
  if (response.statusCode === 200) return response;
  throw new SetupError(await text(response));
}

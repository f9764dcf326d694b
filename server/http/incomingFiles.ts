import { on } from 'node:events';
import type { Readable } from 'node:stream';
import busboy from 'busboy';
import type { Request } from 'express';
import { LIMITS } from '../../client/domain/limits';
import { Refusal, refusal } from '../../client/domain/refusal';
import { formatBytes } from '../../client/domain/values/text';
import { serverRefusal } from '../base/refusals';

export interface IncomingFile {
  name: string;
  content: AsyncIterable<Buffer>;
  /** The size is known only if the sender has stated it. */
  size?: number;
  /** Holds the form's fields that came before the file. */
  fields: Partial<Record<string, string>>;
}

export function isMultipart(request: Request): boolean {
  return Boolean(request.is('multipart/form-data'));
}

/**
 * Yields the files of a form, or else the whole body as one file of the given name. Each must be
 * read before the next.
 */
export async function* filesIn(request: Request, name = ''): AsyncGenerator<IncomingFile> {
  try {
    if (isMultipart(request)) {
      yield* partsOf(request);
    } else {
      const size = Number(request.get('Content-Length') ?? 0);
      yield { name: plainName(name), content: piecesOf(request), size, fields: {} };
    }
  } finally {
    // The rest is read and dropped, since a browser does not look at a reply while it is sending.
    request.unpipe().resume();
  }
}

/** Calls `use` with the first file, which can be read only until that call settles. */
export async function withFileIn<Result>(
  request: Request,
  name: string | undefined,
  use: (file: IncomingFile) => Promise<Result>,
): Promise<Result> {
  for await (const file of filesIn(request, name)) return await use(file);
  throw noFile();
}

export async function* atMost(
  bytes: number,
  { content, size = 0 }: IncomingFile,
): AsyncGenerator<Buffer> {
  const tooLarge = refusal(413, 'upload.tooLarge', { size: formatBytes(bytes) });
  if (size > bytes) throw tooLarge;
  let count = 0;
  for await (const piece of content) {
    if ((count += piece.length) > bytes) throw tooLarge;
    yield piece;
  }
}

export function noFile(): Refusal {
  return serverRefusal(400, 'upload.noFile');
}

async function* partsOf(request: Request): AsyncGenerator<IncomingFile> {
  const fields: IncomingFile['fields'] = {};
  try {
    const limits = { fields: 100, fieldSize: 10_000, parts: 200 };
    const parser = busboy({ headers: request.headers, defParamCharset: 'utf8', limits });
    const ignore = () => undefined;
    parser.on('field', (name, value) => (fields[name] = value)).on('error', ignore);
    parser.on('file', (_name, stream) => stream.on('error', ignore));
    request.on('error', (error) => parser.destroy(error));
    const parts = on(request.pipe(parser), 'file', { close: ['close'] });
    for await (const [, stream, { filename }] of parts as AsyncIterable<
      [string, Readable, { filename?: string }]
    >) {
      // A picker that was left empty sends a part without a name.
      if (filename) yield { name: plainName(filename), content: piecesOf(stream), fields };
      stream.resume();
    }
  } catch {
    throw cutOff();
  }
}

async function* piecesOf(stream: Readable): AsyncGenerator<Buffer> {
  try {
    yield* stream.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
  } catch {
    throw cutOff();
  }
}

function cutOff(): Refusal {
  return serverRefusal(400, 'upload.cutOff');
}

/** Replaces path separators, and characters that would break a header or disguise the extension. */
function plainName(name: string): string {
  const plain = name
    .replace(/[/\\\p{Cc}\p{Surrogate}\u202A-\u202E\u2066-\u2069\uFEFF]/gu, '_')
    .trim();
  return Array.from(plain).slice(-LIMITS.titleCharacters).join('') || 'file';
}

import type { Request, Response } from 'express';
import type * as v from 'valibot';
import type { Reading } from '../../client/domain/commands/questions';
import type { Caller } from '../accounts/caller';
import type { Writer } from '../commands/writer';
import type { Reply } from '../http/reply';
import type { IndexedViewer } from '../queries/lists/indexedReads';
import type { ApiServices } from './services';

/** Holds the ids in a path, which are already checked. One that the path lacks is empty. */
export type Params = Record<
  'pid' | 'tid' | 'sid' | 'uid' | 'cid' | 'aid' | 'iid' | 'wid' | 'did' | 'via',
  string
>;

/** Describes one REST call. Its route, its checks and its OpenAPI entry are all made from this. */
export interface Description<Target = unknown, Query = unknown, Body = unknown> {
  id: string;
  summary: string;
  methods: ('get' | 'post' | 'put' | 'patch' | 'delete')[];
  path: string;
  /** Finds the record that the path names. It runs first, so that 404 and 403 come before 400. */
  target?(params: Params): Reading<Target>;
  /** Returns the tag that `If-Match` is compared with. */
  tagOf?(target: Target): string;
  query?: v.GenericSchema<unknown, Query>;
  body?: v.GenericSchema<unknown, Body>;
  status?: number;
  reply: v.GenericSchema;
  /** The body is a file, under any content type. */
  takesFile?: true;
  /** The caller is identified only by the calendar feed's `key` in the query. */
  isKeyed?: true;
  /** The reply's content type is JSON unless this is given. */
  replyType?: string;
}

export interface Call<Target = unknown, Query = unknown, Body = unknown> {
  params: Params;
  target: Target;
  query: Query;
  body: Body;
}

export interface Exchange {
  services: ApiServices;
  caller: Caller;
  request: Request;
  response: Response;
}

export type ReadOperation = Description & {
  access: 'read';
  handle(call: Call, viewer: IndexedViewer, exchange: Exchange): Promise<Reply>;
};
export type WriteOperation = Description & {
  access: 'write';
  handle(call: Call, writer: Writer, exchange: Exchange): Promise<Reply>;
};
/**
 * Runs outside any transaction, so it may take its time. A handler that returns no reply has sent
 * its own.
 */
export type StreamOperation = Description & {
  access: 'stream';
  handle(call: Call, exchange: Exchange): Promise<Reply | undefined>;
};
export type Operation = ReadOperation | WriteOperation | StreamOperation;

export function reading<Target, Query, Body>(
  description: Description<Target, Query, Body>,
  handle: (
    call: Call<Target, Query, Body>,
    viewer: IndexedViewer,
    exchange: Exchange,
  ) => Promise<Reply>,
): Operation {
  return { ...description, access: 'read', handle };
}

export function writing<Target, Query, Body>(
  description: Description<Target, Query, Body>,
  handle: (call: Call<Target, Query, Body>, writer: Writer, exchange: Exchange) => Promise<Reply>,
): Operation {
  return { ...description, access: 'write', handle };
}

export function streaming<Target, Query, Body>(
  description: Description<Target, Query, Body>,
  handle: (call: Call<Target, Query, Body>, exchange: Exchange) => Promise<Reply | undefined>,
): Operation {
  return { ...description, access: 'stream', handle };
}

/** Returns whether the operation can change anything. */
export function isWrite({ access, methods }: Operation): boolean {
  return access === 'write' || (access === 'stream' && !methods.includes('get'));
}

export function jsonReply(value: unknown): Reply {
  return replyWithJson(JSON.stringify(value));
}

export function replyWithJson(body: string): Reply {
  return {
    status: 200,
    headers: {
      'Content-Type': 'application/json; charset=utf-8',
      'Cache-Control': 'private, no-cache',
    },
    body,
  };
}

export function created(reply: Reply, location: string): Reply {
  return { ...reply, status: 201, headers: { ...reply.headers, Location: location } };
}

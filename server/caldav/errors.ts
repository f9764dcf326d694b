import type { ErrorRequestHandler } from 'express';
import { Refusal } from '../../client/domain/refusal';
import { serverRefusal } from '../base/refusals';
import { explain } from '../http/problems';
import { sendReply } from '../http/reply';
import { documentStart, escaped, xml, XML_TYPE } from './xml';

/** Refuses a CalDAV app, which gets no code but may be told which condition of the protocol it broke. */
export class DavRefusal extends Refusal {
  /** This is XML, such as `<d:need-privileges/>`. */
  readonly condition: string | undefined;

  constructor(status: number, detail: string, condition?: string) {
    super({ status, code: 'caldav', values: {}, detail });
    this.condition = condition;
  }
}

export function notFound(): Refusal {
  return serverRefusal(404, 'address.notFound');
}

export const davErrorHandler: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  const { status, detail } = explain(error, response);
  if (response.headersSent) {
    next(error);
    return;
  }
  const usual = status === 403 ? xml('d:need-privileges') : '';
  const condition = (error instanceof DavRefusal ? error.condition : undefined) ?? usual;
  sendReply(response, {
    status,
    headers: { 'Content-Type': XML_TYPE, ...(status === 503 && { 'Retry-After': '2' }) },
    body: `${documentStart('d:error')}${condition}${xml('d:responsedescription', escaped(detail))}</d:error>`,
  });
};

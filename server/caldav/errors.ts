import type { ErrorRequestHandler } from 'express';
import { Refusal } from '../../client/domain/refusal';
import { explain } from '../http/problems';
import { sendReply } from '../http/reply';
import { documentStart, escaped, xml, XML_TYPE } from './xml';

/** A refusal that names the condition of the protocol which the request broke. */
export class DavRefusal extends Refusal {
  /** This is XML, such as `<d:need-privileges/>`. */
  readonly condition: string;

  constructor(status: number, detail: string, condition: string) {
    super(status, detail);
    this.condition = condition;
  }
}

export function notFound(): Refusal {
  return new Refusal(404, 'There is nothing at this address.');
}

export const davErrorHandler: ErrorRequestHandler = (error: unknown, _request, response, next) => {
  const { status, detail } = explain(error, response);
  if (response.headersSent) {
    next(error);
    return;
  }
  const usual = status === 403 ? xml('d:need-privileges') : '';
  const condition = error instanceof DavRefusal ? error.condition : usual;
  sendReply(response, {
    status,
    headers: { 'Content-Type': XML_TYPE, ...(status === 503 && { 'Retry-After': '2' }) },
    body: `${documentStart('d:error')}${condition}${xml('d:responsedescription', escaped(detail))}</d:error>`,
  });
};

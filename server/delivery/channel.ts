import type { Delivery } from '../commands/enqueue';
import type { DeliveryServices } from './services';

/** Says what came of one attempt. An error that is thrown counts as one to retry. */
export interface Outcome {
  /** `dropped` means that nothing was tried, because there is nothing left to send, or nobody to send it to. */
  state: 'sent' | 'retry' | 'failed' | 'dropped';
  result: string;
  /** The receiver asked for this pause. */
  pauseMs?: number;
  /** A mail was meant for this address. */
  mailbox?: string;
}

/** A channel is one way of sending. It reads all that it needs when it sends, so access is checked then. */
export interface Channel {
  /** Up to this many deliveries to one receiver are sent together. */
  batch: number;
  isMail?: true;
  send(services: DeliveryServices, batch: Batch, signal: AbortSignal): Promise<Outcome>;
}

/** Holds deliveries to one receiver, the oldest first. */
export type Batch = [Delivery, ...Delivery[]];

export const DROPPED: Outcome = { state: 'dropped', result: 'Not sent' };

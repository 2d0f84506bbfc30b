/**
 * The one decision of whether the trial-ended overlay is up. It is up in two states, `imposed` and
 * `blocking`, and the only ways into them are below.
 */
export type GateState =
  /** There is no endpoint, so the page's own dates are the newest evidence. */
  | 'trusting'
  /** Those dates say that the trial has ended, and the overlay is up. */
  | 'imposed'
  /** The endpoint has not answered yet. */
  | 'waiting'
  /** The endpoint gave no answer, or its answer was about someone who has left. */
  | 'unknown'
  /** An answer has just come. */
  | 'fresh'
  /** The user has been free to pay since the last answer. */
  | 'stale'
  /** The overlay is due, and waits for the endpoint to confirm it. */
  | 'checking'
  /** The endpoint has confirmed it, and the overlay is up. */
  | 'blocking';

export type GateEvent =
  /** The facts in force say "ended and not paid", on a page that may be covered, with no checkout. */
  | 'due'
  /** One of those is not so. */
  | 'clear'
  /** The endpoint answered. */
  | 'answer'
  /** The endpoint could not be reached, which says nothing about the user. */
  | 'outage'
  /** The endpoint no longer knows this user, or said something that cannot be read. */
  | 'loss';

/** An event that a row leaves out changes nothing. */
const MOVES: Record<GateState, Partial<Record<GateEvent, GateState>>> = {
  trusting: { due: 'imposed' },
  imposed: { clear: 'trusting' },

  waiting: { answer: 'fresh', outage: 'unknown', loss: 'unknown' },
  unknown: { answer: 'fresh' },
  fresh: { due: 'blocking', clear: 'stale', loss: 'unknown' },
  stale: { due: 'checking', answer: 'fresh', loss: 'unknown' },
  checking: { answer: 'fresh', clear: 'stale', loss: 'unknown' },
  blocking: { clear: 'stale', loss: 'unknown' },
};

export const moveGate = (state: GateState, event: GateEvent): GateState =>
  MOVES[state][event] ?? state;

export const isBlocking = (state: GateState): boolean =>
  state === 'imposed' || state === 'blocking';

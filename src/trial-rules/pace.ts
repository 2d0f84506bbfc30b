import { MINUTE, SECOND } from '../time/units.js';

/**
 * The wait before the next request while the overlay is up, after `asked` of them. A payment's
 * webhook mostly comes within the first minute. Ten minutes take 19 requests.
 */
export const pollWaitMs = (asked: number): number =>
  asked < 5 ? 4 * SECOND : asked < 10 ? 10 * SECOND : MINUTE;

/** The spread keeps every tab from coming back at once to a server that has just recovered. */
export const retryWaitMs = (failures: number): number =>
  Math.round(Math.min(SECOND * 2 ** failures, 5 * MINUTE) * (1 + Math.random() / 4));

/** Whether an HTTP status says only that the server is down or busy. */
export const isOutage = (status: number): boolean =>
  status >= 500 || status === 408 || status === 429;

import type { ReactiveController, ReactiveElement } from 'lit';
import { together, type Undo } from '../../base/listeners.js';

/** What a controller may ask of its element. */
export interface Host extends ReactiveElement {
  /** The element is in a page, and is not suspended. Controllers ask this in place of `isConnected`. */
  readonly isActiveInPage: boolean;
  /**
   * Has the element wait as one that was taken out of the page does: it keeps its run and its last
   * drawing, but has no ticks, events, sound or dialog. Calling the result ends the wait, and the
   * element catches up once every such wait has ended. If it is suspended before its first
   * drawing, it draws and stores nothing until then.
   */
  suspendElement(): Undo;
  /** Draws now, where `requestUpdate` would draw in a moment. */
  redraw(): void;
  /** Has the options read again, as a change to one of them does. */
  reconfigure(): void;
}

/** Raises an event that bubbles and crosses shadow roots. */
export const fire = (target: EventTarget, type: string, detail: object): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));

/**
 * A controller that keeps something going while its element is active. `start` begins it, and
 * gives the functions that end it.
 */
export function whileConnected(start: () => Undo[]): ReactiveController {
  let end: Undo | undefined;
  return {
    hostConnected: () => void (end = together(...start())),
    hostDisconnected: () => end?.(),
  };
}

import type { ReactiveController, ReactiveElement } from 'lit';

/** What a controller may ask of its element. */
export interface Host extends ReactiveElement {
  /** Draws now, where `requestUpdate` would draw in a moment. */
  redraw(): void;
  /** Has the options read again, as a change to one of them does. */
  reconfigure(): void;
}

/** Raises an event that bubbles and crosses shadow roots. */
export const fire = (target: EventTarget, type: string, detail: object): boolean =>
  target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));

/**
 * A controller that keeps something going while its element is in a page. `start` begins it, and
 * gives the functions that end it.
 */
export function whileConnected(start: () => (() => void)[]): ReactiveController {
  let undos: (() => void)[] = [];
  return {
    hostConnected: () => void (undos = start()),
    hostDisconnected: () => undos.forEach((undo) => undo()),
  };
}

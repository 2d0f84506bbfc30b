import type { Undo } from '../base/listeners.js';

const TAPS = ['click', 'keydown'];

/** Whether the user has tapped or typed in this page. Until then a browser refuses to make sound. */
export const wasTapped = (): boolean => navigator.userActivation?.hasBeenActive ?? true;

/** Calls `listener` at each click or key in the page, even one that the page stops on its way. */
export function watchTaps(listener: () => void): Undo {
  for (const type of TAPS) document.addEventListener(type, listener, true);
  return () => TAPS.forEach((type) => document.removeEventListener(type, listener, true));
}

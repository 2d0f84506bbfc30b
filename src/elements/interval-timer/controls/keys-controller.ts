import type { ReactiveController } from 'lit';
import { builtIn } from '../../../base/built-in.js';
import { listen } from '../../../base/listeners.js';
import { fillsScreen, toggleFullScreen } from '../../../platform/full-screen.js';
import { whileConnected, type Host } from '../../base/host.js';
import type { Commands } from './controls-view.js';

/** Where keys are text, or already have a meaning. */
const TYPED_IN = 'input,textarea,select,[contenteditable]';

function onKey(timer: Host & Commands, event: KeyboardEvent): void {
  const target = event.composedPath()[0] as Element;
  const taken = event.key === ' ' ? `${TYPED_IN},button` : TYPED_IN;
  const isTaken = builtIn(target, 'matches').call(target, taken);
  if (isTaken || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;

  const rtl = getComputedStyle(timer).direction === 'rtl';
  const actions: Record<string, (() => unknown) | undefined> = {
    ' ': () => timer.toggle(),
    r: () => timer.reset(),
    m: () => timer.toggleMute(),
    f: () => toggleFullScreen(timer),
    [rtl ? 'arrowleft' : 'arrowright']: () => timer.skip(),
    [rtl ? 'arrowright' : 'arrowleft']: () => timer.back(),
  };
  const act = actions[event.key.toLowerCase()];
  if (!act) return;
  event.preventDefault();
  if (!event.repeat) act();
}

/** Acts on the keys that are pressed while the focus is in the timer, if `isOn`. */
export const keysController = (timer: Host & Commands, isOn: () => unknown): ReactiveController =>
  whileConnected(() => [
    listen<KeyboardEvent>(timer, 'keydown', (event) => isOn() && onKey(timer, event)),
    listen(timer, 'fullscreenchange', () => {
      // With the focus left on the button, the space bar would end full screen instead of pausing.
      if (fillsScreen(timer)) timer.focus();
      timer.redraw();
    }),
  ]);

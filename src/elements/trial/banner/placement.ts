import type { ReactiveController } from 'lit';
import type { Undo } from '../../../base/listeners.js';

/**
 * Keeps a moment placed in the page by `place`, with the settings that `read` gives. It starts again
 * when they change, and stops while there are none.
 */
export function placementController<Settings extends unknown[]>(
  read: () => Settings | undefined,
  place: (...settings: Settings) => Undo,
): ReactiveController {
  let placed: string | undefined;
  let undo: Undo | undefined;
  const follow = (): void => {
    // Simulated DOMs have no layout.
    const settings = typeof ResizeObserver === 'undefined' ? undefined : read();
    if (settings?.join() === placed) return;
    undo?.();
    placed = settings?.join();
    undo = settings && place(...settings);
  };
  return { hostUpdated: follow, hostDisconnected: follow };
}

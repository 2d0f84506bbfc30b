import type { ReactiveController } from 'lit';
import type { Undo } from '../../base/listeners.js';

/**
 * Keeps an element placed in the page by `place`, with the settings that `read` gives. It starts again
 * when they change, and stops while there are none.
 */
export function placementController<Settings extends unknown[]>(
  host: Element,
  read: () => Settings | undefined,
  place: (...settings: Settings) => Undo,
): ReactiveController {
  let placed: string | undefined;
  let undo: Undo | undefined;
  const follow = (): void => {
    // Simulated DOMs have no layout, and this page's says nothing of an iframe that a portal uses.
    const canPlace = typeof ResizeObserver !== 'undefined' && host.ownerDocument === document;
    const settings = canPlace ? read() : undefined;
    if (settings?.join() === placed) return;
    undo?.();
    placed = settings?.join();
    undo = settings && place(...settings);
  };
  return { hostUpdated: follow, hostDisconnected: follow };
}

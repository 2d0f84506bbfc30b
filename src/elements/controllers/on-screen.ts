import { watchOnScreen, watchPrint } from '../../platform/visibility.js';
import { whileConnected, type Host } from '../base/host.js';

/**
 * Draws an element as it comes into view or goes to a printer. The result says whether it can be seen,
 * which it can until the browser says otherwise.
 */
export function followScreen(host: Host, onLeave: () => void, onSeen: () => void): () => boolean {
  let isOnScreen = true;
  const onChange = (isOnScreenNow: boolean): void => {
    if (isOnScreenNow === isOnScreen) return;
    isOnScreen = isOnScreenNow;
    if (!isOnScreen) return onLeave();
    onSeen();
    host.redraw();
  };
  host.addController(
    whileConnected(() => {
      isOnScreen = true;
      return [watchPrint(() => host.redraw()), watchOnScreen(host, onChange)];
    }),
  );
  return () => isOnScreen;
}

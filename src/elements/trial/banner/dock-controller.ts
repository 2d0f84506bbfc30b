import type { ReactiveController } from 'lit';
import type { Undo } from '../../../base/listeners.js';
import type { BannerPosition } from '../../../trial-rules/moments.js';
import type { Host } from '../../base/host.js';
import { dock } from './dock.js';

/** Keeps a banner docked at the position that `read` gives, or undocked while that gives none. */
export function dockController(
  host: Host,
  read: () => BannerPosition | undefined,
): ReactiveController {
  let docked: BannerPosition | undefined;
  let undock: Undo | undefined;
  const follow = (): void => {
    const position = read();
    if (position === docked) return;
    undock?.();
    docked = position;
    undock = position && dock(host, position);
  };
  return { hostUpdated: follow, hostDisconnected: follow };
}

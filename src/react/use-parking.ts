import { useEffect, useRef, type RefObject } from 'react';
import type { Undo } from '../base/listeners.js';
import type { Host } from '../elements/base/host.js';

/**
 * A hidden `<Activity>`, in which Next.js keeps the route that the user has left, ends its effects
 * but keeps its elements. They must not ring, redirect, or hold the page behind a dialog that nobody
 * can see, so they are suspended until they are shown again.
 */
export function useParking(element: RefObject<HTMLElement | null>): void {
  const isShown = useRef(false);
  const resume = useRef<Undo | undefined>(undefined);
  useEffect(() => {
    // A test renderer has no element, and another library may have taken the tag.
    const host = element.current as Partial<Host> | null;
    isShown.current = true;
    resume.current?.();
    resume.current = undefined;
    return () => {
      isShown.current = false;
      // StrictMode runs the effect again at once, and a real unmount has removed the element.
      queueMicrotask(() => {
        if (!isShown.current && host?.isConnected) resume.current ??= host.suspendElement?.();
      });
    };
  }, [element]);
}

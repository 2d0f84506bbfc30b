import type { LitElement } from 'lit';
import { useEffect, useRef, type RefObject } from 'react';

/** Has an element that is still in the page behave as one that has been taken out. */
function park(host: LitElement): void {
  Object.defineProperty(host, 'isConnected', { value: false, configurable: true });
  host.disconnectedCallback();
}

function unpark(host: LitElement): void {
  if (!Object.hasOwn(host, 'isConnected')) return;
  // React may have moved it meanwhile, which connects its controllers.
  host.disconnectedCallback();
  Reflect.deleteProperty(host, 'isConnected');
  host.connectedCallback();
}

/**
 * A hidden `<Activity>`, in which Next.js keeps the route that the user has left, ends its effects
 * but keeps its elements. They must not ring, redirect, or hold the page behind a dialog that nobody
 * can see, so they wait as a removed element does, and catch up when they are shown again.
 */
export function useParking(element: RefObject<HTMLElement | null>): void {
  const isShown = useRef(false);
  useEffect(() => {
    const host = element.current as LitElement | null;
    // A test renderer has no element, and another library may have taken the tag.
    if (!host?.hasUpdated && !host?.isUpdatePending) return;
    isShown.current = true;
    unpark(host);
    return () => {
      isShown.current = false;
      // StrictMode runs the effect again at once, and a real unmount has removed the element.
      queueMicrotask(() => isShown.current || (host.isConnected && park(host)));
    };
  }, [element]);
}

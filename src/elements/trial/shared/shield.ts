import type { Undo } from '../../../base/listeners.js';

const TYPES = 'pointerdown mousedown touchstart touchmove wheel focusin focusout keydown click';
const CANCELLERS = ['preventDefault', 'stopPropagation', 'stopImmediatePropagation'];

/**
 * Keeps the app's own dialog, which lies below our modal, from acting on the modal's events. Focus
 * traps cancel what happens outside their panel, and other dialogs close on it. They listen on
 * `document`, so a capturing listener on `window` comes before them all.
 */
export function shield(dialog: HTMLDialogElement, host: Element): Undo {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };

  const onWindow = (event: Event & Partial<KeyboardEvent & FocusEvent>): void => {
    const path = event.composedPath() as Node[];
    const isOwn = dialog.contains(path[0] ?? null) || event.relatedTarget === host;
    if (!isOwn && !path.includes(dialog)) return;
    if (event.key === 'Escape') {
      // It is handled as a key, since a browser lets no page cancel the `cancel` of a second Escape.
      event.preventDefault();
      event.stopPropagation();
      dialog.dispatchEvent(new CustomEvent('cancel'));
    } else if (isOwn && event.type !== 'click') {
      // The browser still does what the event means, such as moving the focus.
      event.stopPropagation();
    } else {
      // Clicks, and the events of slotted content, must arrive. Nothing can cancel them on the way.
      for (const name of CANCELLERS) Reflect.set(event, name, () => {});
    }
  };
  const onDialog = (event: Event): void => {
    for (const name of CANCELLERS) Reflect.deleteProperty(event, name);
  };

  for (const type of TYPES.split(' ')) {
    host.ownerDocument.defaultView?.addEventListener(type, onWindow, options);
    dialog.addEventListener(type, onDialog, options);
  }
  // The app's dialog may have hidden everything beside itself from screen readers.
  host.removeAttribute('aria-hidden');
  return () => listening.abort();
}

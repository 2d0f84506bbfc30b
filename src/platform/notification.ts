import { attempt } from './attempt.js';

/**
 * Chrome on Android asks for permission, and then notifies only from a service worker. Its
 * constructor says so even before permission is given, when no browser would show anything.
 */
function needsServiceWorker(): boolean {
  try {
    new Notification('').close();
    return false;
  } catch (error) {
    return /illegal|service ?worker/i.test(`${error}`);
  }
}

/** Asks the user, unless nothing could be shown. Browsers want the question to come from a tap. */
export function askToNotify(): void {
  attempt(
    () =>
      isSecureContext &&
      // A frame from another origin may not ask. There, reading the top page's address throws.
      top?.location.href &&
      Notification.permission === 'default' &&
      !needsServiceWorker() &&
      Notification.requestPermission(),
  );
}

/** Shows a system notification if the page is hidden. A click on it brings the page back. */
export function notify(title: string, body: string): Notification | undefined {
  let shown: Notification | undefined;
  attempt(() => {
    if (document.visibilityState !== 'hidden' || Notification.permission !== 'granted') return;
    shown = new Notification(title, { body });
    shown.onclick = () => {
      shown?.close();
      attempt(() => window.focus());
    };
  });
  return shown;
}

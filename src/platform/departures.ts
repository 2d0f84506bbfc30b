import { builtIn } from '../base/built-in.js';
import { listen, type Undo } from '../base/listeners.js';
import { SECOND } from '../time/units.js';
import { navigationApi } from './globals.js';

interface NavigateEvent extends Event {
  destination: { url: string; sameDocument: boolean };
  downloadRequest: string | null;
}

/**
 * Calls `listener` with `true` when the page sets out for another, and with `false` when that is known
 * to be over. No browser says so when the reply turns out to be a file, or has no content.
 */
export function watchDepartures(listener: (isLeaving: boolean) => void): Undo[] {
  const navigation = navigationApi();
  return [
    // Back restores the page as it was when it left.
    listen<PageTransitionEvent>(window, 'pageshow', (event) => event.persisted && listener(false)),
    ...(navigation ? watchNavigation(navigation, listener) : watchUnloading(() => listener(true))),
  ];
}

function watchNavigation(navigation: EventTarget, listener: (isLeaving: boolean) => void): Undo[] {
  /** The latest navigation, if it leads to another page. */
  let departure: NavigateEvent | undefined;
  // A second submit or a `pushState` also reports an end, though the visitor is still leaving. Their
  // own `navigate` event follows, so the end counts only if a second goes by without one.
  const onEnd = (): void => {
    const ended = departure;
    if (ended) setTimeout(() => ended === departure && listener(false), SECOND);
  };
  return [
    listen<NavigateEvent>(navigation, 'navigate', (event) => {
      const { sameDocument, url } = event.destination;
      const leaves = !sameDocument && event.downloadRequest === null && url.startsWith('http');
      departure = leaves ? event : undefined;
      if (leaves) listener(true);
    }),
    listen(navigation, 'navigateerror', onEnd),
    // A router has taken the navigation over, and finished it within this page.
    listen(navigation, 'navigatesuccess', onEnd),
  ];
}

/** For browsers without the Navigation API. Safari on iOS has no `beforeunload`, so forms are heard too. */
const watchUnloading = (onLeave: () => void): Undo[] => [
  listen(window, 'beforeunload', onLeave),
  listen(window, 'submit', (event) => {
    const form = event.target as HTMLFormElement;
    const leaves = builtIn(form, 'target') !== '_blank' && builtIn(form, 'method') !== 'dialog';
    if (leaves && !event.defaultPrevented) onLeave();
  }),
];

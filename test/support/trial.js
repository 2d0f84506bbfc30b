// Helpers for the trial tests in test/unit.
import { getTrial, init } from 'tickwell/trial';
import { part, settle, useErrorLog, useFakeClock } from './elements.js';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** A fake clock, a quiet console, and a `start` that calls `init()` with `leftMs` to go. */
export function useTrial() {
  const clock = useFakeClock();
  const logged = useErrorLog();
  const events = [];
  const errors = [];
  const warned = [];
  const { warn } = console;
  const address = location.href;
  beforeEach(() => void (console.warn = (message) => warned.push(message)));
  afterEach(() => {
    console.warn = warn;
    getTrial()?.destroy();
    events.length = errors.length = warned.length = 0;
    // WebKit allows a page 100 changes of history in 10 seconds, so none is spent for nothing.
    if (location.href !== address) history.replaceState(null, '', address);
  });

  return {
    clock,
    logged,
    warned,
    events,
    errors,
    async start(leftMs, options) {
      const handle = init({
        trialEndDate: leftMs === null ? null : clock.now() + leftMs,
        upgradeUrl: '/upgrade',
        onEvent: (event) => events.push(event),
        onError: (error) => errors.push(error),
        ...options,
      });
      await settle();
      return handle;
    },
    /** Lets time pass, and what that mounts be drawn. */
    async pass(time) {
      clock.advance(time);
      await settle();
    },
    /** Navigates as a single-page app does. */
    async go(url) {
      history.pushState(null, '', url);
      // A browser with no Navigation API is polled.
      clock.advance(300);
      await settle();
    },
  };
}

const elementOf = (moment) => document.querySelector(`[data-tickwell="${moment}"]`);

/** A part of one of the SDK's moments, if it is drawn. */
export const partOf = (moment, name) =>
  (elementOf(moment) && part(elementOf(moment), name)) ?? undefined;
export const said = (moment, name = 'message') => partOf(moment, name)?.textContent;

/** The moments whose dialogs are open. */
export const openDialogs = () =>
  ['welcome', 'prompt', 'ended'].filter((moment) => partOf(moment, 'base')?.open);

/** Clicks without leaving the page, and says whether the link would have been followed. */
export function click(link) {
  let followed;
  const stay = (event) => {
    followed = !event.defaultPrevented;
    event.preventDefault();
  };
  addEventListener('click', stay, { once: true });
  link.click();
  return followed;
}

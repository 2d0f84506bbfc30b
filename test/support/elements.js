// Helpers for the tests in test/unit, which run in the browser.
import { fixtureSync } from '@open-wc/testing';
import { createFakeClock } from 'tickwell/testing';

/** Gives each test empty storage and a fake page clock. Use the result as that clock. */
export function useFakeClock(now = '2027-04-01T12:00:00Z') {
  let clock;
  let uninstall;
  beforeEach(() => {
    localStorage.clear();
    clock = createFakeClock({ now });
    uninstall = clock.install();
  });
  afterEach(() => uninstall());
  return new Proxy({}, { get: (_, name) => clock[name] });
}

/** Keeps what each test logs with `console.error`, in place of printing it. */
export function useErrorLog() {
  const logged = [];
  const original = console.error;
  beforeEach(() => {
    logged.length = 0;
    console.error = (...values) => logged.push(values.join(' '));
  });
  afterEach(() => {
    console.error = original;
  });
  return logged;
}

/** Lets updates, and the events that they raise, run their course. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

/**
 * Puts markup in the page and gives its first `selector`, drawn. `element.events` gathers
 * `{ type, ...detail }` for each event in `types`, from the very first.
 */
export async function mount(markup, { selector, types = TIMER_EVENTS } = {}) {
  const isBelowFold = document.body.getBoundingClientRect().bottom > innerHeight;
  const root = fixtureSync(markup);
  // Off screen a timer would fall asleep, at whichever moment the browser got round to saying so.
  if (isBelowFold) root.parentElement.style.cssText = 'position:fixed;inset:0 0 auto';
  const element = selector ? root.querySelector(selector) : root;
  element.events = [];
  for (const type of types) {
    element.addEventListener(type, ({ detail }) => element.events.push({ ...detail, type }));
  }
  await settle();
  return element;
}

const TIMER_EVENTS = 'start pause stop reset urgency milestone lap phase expire dismiss error'
  .split(' ')
  .map((name) => `timer-${name}`);

export const part = (element, name) => element.shadowRoot.querySelector(`[part~="${name}"]`);
export const textOf = (element, name = 'time') => part(element, name)?.textContent;
export const typesOf = (element) => element.events.map(({ type }) => type);
export const eventsOf = (element, type) => element.events.filter((event) => event.type === type);

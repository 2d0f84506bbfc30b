import { whileUsed } from '../base/listeners.js';
import { watchLocales } from '../text/messages.js';
import { readLocale } from '../time/words.js';

/** The nearest `lang` on or around an element, through any shadow roots. */
export function inheritedLocale(element: Element): string {
  // An element on a server has no ancestors, and no method to look for them.
  if (!element.closest) return readLocale(element.getAttribute('lang'));
  const nearest = element.closest('[lang]');
  const host = nearest ? undefined : (element.getRootNode() as Partial<ShadowRoot>).host;
  // A root may be a detached link, whose `host` is text.
  return typeof host === 'object'
    ? inheritedLocale(host)
    : readLocale(nearest?.getAttribute('lang'));
}

/** Calls its listener when a `lang` in the document changes, or a language pack arrives. */
export const watchLanguage = /* @__PURE__ */ whileUsed<[]>((notify) => {
  const observer = new MutationObserver(() => notify());
  observer.observe(document, { subtree: true, attributeFilter: ['lang'] });
  return [() => observer.disconnect(), watchLocales(notify)];
});

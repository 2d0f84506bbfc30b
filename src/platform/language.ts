import { builtIn } from '../base/built-in.js';
import { whileUsed } from '../base/listeners.js';
import { watchLocales } from '../text/messages.js';
import { readLocale } from '../time/words.js';

/** The nearest `lang` on or around an element, through any shadow roots. */
export function inheritedLocale(element: Element): string {
  // An element on a server has no ancestors, and no method to look for them.
  if (!element.closest) return readLocale(element.getAttribute('lang'));
  const nearest = element.closest('[lang]');
  if (nearest) return readLocale(builtIn(nearest, 'getAttribute').call(nearest, 'lang'));
  // A root may be a detached link or form, which can have a `host` too. The DOM of Angular's
  // server has no `getRootNode`.
  const root = element.getRootNode?.() as ShadowRoot | undefined;
  const host = root?.nodeType === 11 && root.host;
  return host ? inheritedLocale(host) : readLocale(undefined);
}

/** Calls its listener when a `lang` in the document changes, or a language pack arrives. */
export const watchLanguage = /* @__PURE__ */ whileUsed<[]>((notify) => {
  const observer = new MutationObserver(() => notify());
  observer.observe(document, { subtree: true, attributeFilter: ['lang'] });
  return [() => observer.disconnect(), watchLocales(notify)];
});

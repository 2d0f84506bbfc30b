/** Marks Tickwell's own classes, whichever copy of the library they come from. */
export const OURS = /* @__PURE__ */ Symbol.for('tickwell.element');

/** Whether an element is one of Tickwell's, and has been upgraded. */
export const isOurs = (element: Element): boolean => OURS in element.constructor;

/** Whether this page has registered a tag for one of Tickwell's classes. */
export const isOurTag = (tag: string): boolean => OURS in (customElements.get(tag) ?? {});

/** Registers an element. A second load is harmless, and a tag that is taken gets a warning. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (typeof customElements === 'undefined') return;
  const existing = customElements.get(tag);
  if (!existing) {
    customElements.define(tag, element);
  } else if (!(OURS in existing)) {
    console.warn(
      `[tickwell] <${tag}> is already defined by other code. Give Tickwell's class from "tickwell/elements" another tag with customElements.define().`,
    );
  }
}

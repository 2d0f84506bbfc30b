/** Marks Tickwell's own classes, whichever copy of the library they come from. */
export const OURS = /* @__PURE__ */ Symbol.for('tickwell.element');

/** Each script file has its own, so one page can hold copies with different prefixes. */
let prefix = '';

/** Puts a word before the tags that this copy of the library registers from now on. */
export function setTagPrefix(word: string): void {
  prefix = `${word}-`;
}

/** The tag that an element such as `countdown-timer` goes by in this copy of the library. */
export const tagFor = (name: string): string => prefix + name;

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
      `[tickwell] <${tag}> is already defined by other code. Add data-prefix="tickwell" to the script's tag and write <tickwell-${tag}>, or give the class from "tickwell/elements" another tag.`,
    );
  }
}

import { isTranslated, textIn, writeText } from './fields.js';

interface Written {
  /** The text that the page gave the field. */
  placeholder: string;
  /** The text that the timer last gave it. */
  text: string;
  /** The field's whole text right after that, with any white space around a wrapper. */
  left: string;
}

/** A translator's words are no edit, and it would only translate ours again. */
const isUnedited = (field: Element, { left }: Written): boolean =>
  textIn(field) === left || isTranslated(field);

/** Writes the time into fields, and remembers the page's own text so that it can be put back. */
export class FieldWriter {
  readonly #written = new WeakMap<Element, Written>();

  /** `mayBeEdited` says that the page has changed the markup since the last writing. */
  write(field: Element, text: string, mayBeEdited: boolean): void {
    const last = this.#written.get(field);
    if (text === last?.text && !mayBeEdited) return;
    const isAsLeft = last && isUnedited(field, last);
    if (isAsLeft && text === last.text) return;
    const replaced = writeText(field, text);
    const placeholder = isAsLeft ? last.placeholder : replaced;
    this.#written.set(field, { placeholder, text, left: textIn(field) });
  }

  /** Puts the placeholder back, unless the page has written another. */
  restore(field: Element): void {
    const last = this.#written.get(field);
    if (last && isUnedited(field, last)) writeText(field, last.placeholder);
    this.#written.delete(field);
  }
}

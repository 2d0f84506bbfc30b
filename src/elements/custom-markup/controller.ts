import type { ReactiveController } from 'lit';
import { checkNames } from '../../base/unknown-names.js';
import { SHOWN_UNITS, type Unit } from '../../time/units.js';
import type { Host } from '../base/host.js';
import { commandsOf, obey } from './commands.js';
import { fieldsIn, writeText, type Field } from './fields.js';
import { fieldTexts, type MarkupValues } from './texts.js';

/** While a timer has this attribute, a framework has yet to compare its children with a server's. */
const HOLD = 'defer-hydration';

/** The units that some fields show, largest first. */
export const unitsIn = (fields: Field[]): Unit[] =>
  SHOWN_UNITS.filter((unit) => fields.some(([, name]) => name === unit));

const namesOf = (fields: Field[]): string => fields.map(([, name]) => name).join();

/**
 * The `custom` variant of both timers: keeps the text of the `data-timer` children current, and makes
 * their buttons work. The element draws a `<slot>` inside its `base` part, for the children to show in.
 */
export class CustomMarkupController implements ReactiveController {
  readonly #host: Host;
  readonly #read: () => MarkupValues | false | undefined;
  #observer?: MutationObserver;
  #fields: Field[] = [];
  #units: Unit[] = [];
  /** What each field was last given. It is forgotten when the page may have written over it. */
  readonly #written = new WeakMap<Element, string>();

  /** `read` gives nothing while the element shows another variant, or has nothing to count. */
  constructor(host: Host, read: () => MarkupValues | false | undefined) {
    this.#host = host;
    this.#read = read;
    host.addController(this);
  }

  /** Looks for the fields afresh. If other names turn up later, the element is reconfigured. */
  scan(): Field[] {
    this.#fields = fieldsIn(this.#host);
    this.#units = unitsIn(this.#fields);
    return this.#fields;
  }

  hostUpdated(): void {
    this.write();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  /** Brings the children up to date. It is all that a tick needs when only the text has changed. */
  write(isStale = !this.#observer): void {
    const host = this.#host;
    const values = host.isActiveInPage && this.#read();
    if (!values) return this.hostDisconnected();
    const observer = (this.#observer ??= this.#watch());
    if (observer.takeRecords().length || isStale) {
      const hasOtherNames = namesOf(this.#fields) !== namesOf(this.scan());
      this.#checkNames(values);
      // A browser's translator puts its words in a <font>, and would only translate ours again.
      for (const [field] of this.#fields)
        if (!field.querySelector('font')) this.#written.delete(field);
      if (hasOtherNames) return host.reconfigure();
    }

    // The children inherit this through their slot, so no attribute of the page's is written.
    const style = host.renderRoot.querySelector<HTMLElement>('[part~=base]')?.style;
    style?.setProperty('--tickwell-progress', `${+values.progress.toFixed(4)}`);
    if (host.hasAttribute(HOLD)) return;

    const textOf = fieldTexts(values, this.#units);
    for (const [element, name] of this.#fields) {
      const text = textOf(name);
      if (text === undefined || text === this.#written.get(element)) continue;
      this.#written.set(element, text);
      if (text !== element.textContent) writeText(element, text);
    }
    // Our own writing is no news.
    observer.takeRecords();
  }

  #checkNames({ more }: MarkupValues): void {
    const known = [
      ...SHOWN_UNITS.flatMap((unit) => [unit, `${unit}-label`]),
      ...Object.keys({ text: 0, ...more }),
      ...commandsOf(this.#host),
    ];
    for (const [, name] of this.#fields) checkNames('data-timer', { [name]: 0 }, known);
  }

  #watch(): MutationObserver {
    const observer = new MutationObserver(() => this.write(true));
    observer.observe(this.#host, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['data-timer', HOLD],
    });
    this.#host.addEventListener('click', this);
    return observer;
  }

  /** A click among the children. A button in a form, or a link, does only what its command says. */
  handleEvent(event: Event): void {
    if (!this.#observer || event.defaultPrevented) return;
    const path = event.composedPath();
    for (const [element, name] of fieldsIn(this.#host)) {
      if (path.includes(element) && obey(this.#host, name)) event.preventDefault();
    }
  }
}

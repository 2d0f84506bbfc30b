import type { ReactiveController } from 'lit';
import { checkName } from '../../base/unknown-names.js';
import { createFormatGuard } from '../../engines/core/display.js';
import { SHOWN_UNITS, type Unit } from '../../time/units.js';
import type { Host } from '../base/host.js';
import { commandsOf, obey } from './commands.js';
import { FieldWriter } from './field-writer.js';
import { fieldsIn, type Field } from './fields.js';
import { fieldTexts, type MarkupValues } from './texts.js';

/** While a timer has this attribute, a framework has yet to compare its children with a server's. */
const HOLD = 'defer-hydration';

/** The units that some fields show, largest first. */
export const unitsIn = (fields: Field[]): Unit[] =>
  SHOWN_UNITS.filter((unit) => fields.some(([, name]) => name === unit));

/** The fields' values, `placeholders` with no time to show, or `false` under another variant. */
type ReadValues = () => MarkupValues | 'placeholders' | false;

const namesOf = (fields: Field[]): string => fields.map(([, name]) => name).join();

/**
 * The `custom` variant of both timers: keeps the text of the `data-timer` children current, and makes
 * their buttons work. The element draws a `<slot>` inside its `base` part, for the children to show in.
 */
export class CustomMarkupController implements ReactiveController {
  /** Guards the `format` function that writes the `text` field. */
  readonly formatGuard = createFormatGuard();
  readonly readValues: ReadValues;
  /** Whose children the markup is. A server that has a DOM names its own node for the element. */
  parent: Element;
  readonly #host: Host;
  readonly #writer = new FieldWriter();
  #observer?: MutationObserver;
  #fields: Field[] = [];
  #units: Unit[] = [];

  constructor(host: Host, read: ReadValues) {
    this.parent = this.#host = host;
    this.readValues = read;
    host.addController(this);
  }

  /** Looks for the fields afresh. If other names turn up later, the element is reconfigured. */
  scan(): Field[] {
    this.#fields = fieldsIn(this.parent);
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
    const values = host.isActiveInPage && this.readValues();
    if (!values) return this.hostDisconnected();
    if (values === 'placeholders') {
      for (const [field] of this.#fields) this.#writer.restore(field);
      return this.hostDisconnected();
    }
    const observer = (this.#observer ??= this.#watch());
    const mayBeEdited = !!observer.takeRecords().length || isStale;
    if (mayBeEdited) {
      const hasOtherNames = namesOf(this.#fields) !== namesOf(this.scan());
      this.#checkNames(values);
      if (hasOtherNames) {
        // The next writing looks at every field again, since this one does not get that far.
        this.hostDisconnected();
        return host.reconfigure();
      }
    }

    // The children inherit this through their slot, so no attribute of the page's is written.
    const style = host.renderRoot.querySelector<HTMLElement>('[part~=base]')?.style;
    style?.setProperty('--tickwell-progress', `${+values.progress.toFixed(4)}`);
    if (host.hasAttribute(HOLD)) return;

    const textOf = fieldTexts(values, this.#units[0]);
    for (const [element, name] of this.#fields) {
      const text = textOf(name);
      if (text !== undefined) this.#writer.write(element, text, mayBeEdited);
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
    for (const [, name] of this.#fields) checkName('data-timer', name, known);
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

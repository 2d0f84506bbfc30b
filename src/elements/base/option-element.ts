import { LitElement } from 'lit';
import { kebabCase } from '../../base/names.js';

/** Options by property name, each with its attribute, or `false` if it has none. */
export type Options = Readonly<Record<string, string | false | undefined>>;

const namesByAttribute = new Map<string, string>();

/** Declares options whose attributes are their names in kebab case, and are read as text. */
export function attributes(names: string): Options {
  return Object.fromEntries(
    names.split(' ').map((name) => {
      const attribute = kebabCase(name);
      namesByAttribute.set(attribute, name);
      return [name, attribute];
    }),
  );
}

/**
 * Holds an element's options as they were given. They are not Lit's reactive properties, because
 * Lit visits each of those twice in every new element, and a timer has about thirty and sets three.
 */
export abstract class OptionElement extends LitElement {
  static options: Options = {};

  /** Gives a class properties for some more options. The result is its `options`. */
  protected static addOptions(added: Options): Options {
    for (const name of Object.keys(added)) {
      Object.defineProperty(this.prototype, name, {
        configurable: true,
        enumerable: true,
        get(this: OptionElement) {
          return this.#given.get(name);
        },
        set(this: OptionElement, value: unknown) {
          if (Object.is(value, this.#given.get(name))) return;
          this.#given.set(name, value);
          this.reconfigure();
        },
      });
    }
    return { ...(Object.getPrototypeOf(this) as typeof OptionElement).options, ...added };
  }

  static override get observedAttributes(): string[] {
    const own = Object.values(this.options).filter((name) => typeof name === 'string');
    return [...super.observedAttributes, ...own];
  }

  readonly #given = new Map<string, unknown>();
  /** Attributes whose properties were set before the element was defined, and so overrule them. */
  #overruled?: Set<string>;

  constructor() {
    super();
    const { options } = this.constructor as typeof OptionElement;
    for (const name of Object.keys(this)) {
      const attribute = options[name];
      if (attribute === undefined) continue;
      this.#given.set(name, Reflect.get(this, name));
      Reflect.deleteProperty(this, name);
      if (attribute && this.hasAttribute(attribute)) (this.#overruled ??= new Set()).add(attribute);
    }
  }

  /** Hears that an option has changed. */
  protected abstract reconfigure(): void;

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    const option = namesByAttribute.get(name);
    const { options } = this.constructor as typeof OptionElement;
    if (!option || !options[option]) super.attributeChangedCallback(name, old, value);
    else if (!this.#overruled?.delete(name)) Reflect.set(this, option, value);
  }
}

import {
  adoptStyles,
  html,
  render,
  unsafeCSS,
  type CSSResultGroup,
  type CSSResultOrNative,
  type LitElement,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { report, TickwellError, toError, type TickwellErrorCode } from '../../base/errors.js';
import type { Undo } from '../../base/listeners.js';
import { readChoice, type Maybe } from '../../base/options.js';
import type { Clock } from '../../clock/scheduler.js';
import type { Engine } from '../../engines/core/engine.js';
import { inheritedLocale, watchLanguage } from '../../platform/language.js';
import { isCrowded, watchOnScreen, watchPrint } from '../../platform/visibility.js';
import type { Messages } from '../../text/messages.js';
import { readMessages } from '../../text/read-messages.js';
import { OURS } from './define.js';
import { attributes, OptionElement, type Options } from './option-element.js';
import { States } from './states.js';
import { restoreTranslated } from './translated.js';
import { typedAttributes } from './typed-attributes.js';

export type Theme = 'auto' | 'light' | 'dark';

export interface ErrorDetail {
  code: TickwellErrorCode;
  message: string;
}

/** What every element's options come to. */
export interface Context {
  locale: string;
  theme: Theme;
  messages: Messages | undefined;
  clock: Clock | undefined;
  /** Storage is the visitor's own, so an element has none until it has been in a page. */
  mayStore: boolean;
}

/**
 * Joins an element to an engine: options go in, and snapshots and events come out. Properties are
 * kept as they were given and read in `configure`, so the host's attributes are never written.
 */
export abstract class TickwellElement<E extends Engine<object, object>> extends OptionElement {
  /** @internal */
  static [OURS] = true;

  /** @internal */
  static override options: Options = this.addOptions({
    ...attributes('theme messages'),
    clock: false,
  });

  /** One sheet in place of several, since a browser's work for each is repeated in every root. */
  protected static override finalizeStyles(styles?: CSSResultGroup): CSSResultOrNative[] {
    return [unsafeCSS([styles].flat().join(''))];
  }

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang'];
  }

  /** `auto` follows the viewer's colour scheme. */
  declare theme: Maybe<Theme>;
  /** Replaces the element's words, as an object or as JSON. */
  declare messages: Maybe<Messages | string>;
  /** Another clock than the page's, such as a fake one in a test. */
  declare clock: Maybe<Clock>;

  #engine?: E;
  #blank?: E;
  #context?: Context;
  #error?: Error;
  #reported?: string;
  #stale = true;
  /** The options were read ahead of the first update, which has yet to follow. */
  #readAhead = false;
  #onScreen = true;
  #styled = false;
  #heard?: E;
  #untick?: Undo;
  #unlisten?: Undo;
  #undos: Undo[] = [];
  readonly #states = new States();
  #shownText?: string;
  /** A server's nodes hold the box until the first drawing, for code that measures before it. */
  #served?: ChildNode[];

  /**
   * Reads the options, and throws on a bad one. `previous` is the engine to update, if the clock is
   * the same. It also runs on a server and while detached, so it starts nothing.
   */
  protected abstract configure(context: Context, previous: E | undefined): E;
  /** An engine with no options. It stands in while the options are bad. */
  protected abstract createBlank(): E;
  /** Templates use plain bindings only, with no directives, so that a server can write them out. */
  protected abstract draw(snapshot: E['snapshot'], context: Context): TemplateResult;
  /** The element's `:state()` names, separated by spaces. */
  protected abstract statesOf(snapshot: E['snapshot']): string;
  /** The visible text. `timer-tick` fires when it changes. */
  protected abstract textOf(snapshot: E['snapshot']): string;

  /** Shows a tick that changes nothing but the text, cheaply, and says whether it was one. */
  protected patch?(snapshot: E['snapshot']): boolean;

  /**
   * Stands in for the drawing of an element that has not been seen yet, if anything can. It has the
   * same text and font size, and needs no style sheet, which is dear to set up in each of many roots.
   */
  protected sketch?(snapshot: E['snapshot']): Node | undefined;

  /** Passes an engine's event on to the page. */
  protected onEvent(type: string, detail: E['snapshot']): void {
    this.fire(`timer-${type}`, detail);
  }

  /** The state of the timer, right now. */
  get snapshot(): E['snapshot'] {
    return this.engine.snapshot;
  }

  /** The engine, with any options set a moment ago already in force. */
  protected get engine(): E {
    // Code that mounts an element and uses it at once finds it drawn.
    const isDue = this.#stale || this.#readAhead;
    if (isDue && !this.hasUpdated && this.isConnected) this.performUpdate();
    this.#configure();
    return (!this.#error && this.#engine) || (this.#blank ??= this.createBlank());
  }

  protected fire(type: string, detail: object, cancelable = false): boolean {
    return this.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }),
    );
  }

  /** Draws at once. A tick skips Lit's update cycle, which would cost more than the drawing. */
  protected redraw(snapshot = this.snapshot): void {
    if (!this.hasUpdated || this.#stale) return;
    render(this.#view(snapshot), this.renderRoot, this.renderOptions);
    restoreTranslated(this.renderRoot);
    this.#drawn(snapshot);
  }

  /** Has `configure` run again, as it does after a change of options. */
  protected reconfigure(): void {
    this.#stale = true;
    this.requestUpdate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'lang') this.reconfigure();
    else super.attributeChangedCallback(name, old, value);
  }

  /** @internal */
  override connectedCallback(): void {
    super.connectedCallback();
    this.#onScreen = !isCrowded();
    this.#undos = [
      watchLanguage(() => this.reconfigure()),
      watchPrint(() => {
        this.#style();
        this.redraw();
      }),
      watchOnScreen(this, (onScreen) => {
        if (onScreen === this.#onScreen) return;
        this.#onScreen = onScreen;
        this.#listen();
        if (onScreen) this.redraw();
      }),
    ];
    for (const [name, value] of this.hasUpdated ? [] : typedAttributes(this)) {
      if (value !== this.getAttribute(name)) this.attributeChangedCallback(name, null, value);
    }
    // The new place may have another language.
    this.reconfigure();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const undo of this.#undos.splice(0)) undo();
    this.#listen();
  }

  /** A server's HTML is stale on arrival, so its root is drawn afresh, not hydrated. */
  protected override createRenderRoot(): ShadowRoot {
    const served = this.shadowRoot;
    if (served) this.#served = [...served.childNodes];
    return served ?? this.attachShadow({ mode: 'open' });
  }

  /** A crowd mounts about 5% faster when all read their options before any is drawn. */
  protected override scheduleUpdate(): void | Promise<unknown> {
    if (this.hasUpdated || this.#onScreen || !this.sketch) return super.scheduleUpdate();
    this.#readOptions();
    this.#readAhead = true;
    return Promise.resolve().then(() => super.scheduleUpdate());
  }

  protected override willUpdate(): void {
    if (this.#served) {
      for (const node of this.#served.splice(0)) node.remove();
      // A sketch would be a step back from what the server drew.
      this.#style();
    }
    this.#configure();
  }

  protected override render(): TemplateResult | Node {
    return this.#view(this.snapshot);
  }

  protected override updated(_changed: PropertyValues): void {
    const error = this.#error;
    if (this.#styled) restoreTranslated(this.renderRoot);
    this.#drawn(this.snapshot);
    if (!this.isConnected || this.#reported === error?.message) return;
    this.#reported = error?.message;
    if (!error) return;
    report(error);
    const code = error instanceof TickwellError ? error.code : 'invalid-option';
    this.fire('timer-error', { code, message: error.message } satisfies ErrorDetail);
  }

  #view(snapshot: E['snapshot']): TemplateResult | Node {
    const context = this.#error ? undefined : this.#context;
    const sketch = context && !this.#onScreen && !this.#styled && this.sketch?.(snapshot);
    if (sketch) return sketch;
    this.#style();
    return context ? this.draw(snapshot, context) : fallback();
  }

  /** Adopts the style sheet, after which the element is always drawn in full. */
  #style(): void {
    // A server has no root.
    if (this.#styled || !this.renderRoot) return;
    this.#styled = true;
    const { elementStyles } = this.constructor as typeof LitElement;
    const root = this.renderRoot as ShadowRoot;
    // The page may have added sheets of its own. Simulated DOMs have no such list.
    adoptStyles(root, [...elementStyles, ...(root.adoptedStyleSheets ?? [])]);
  }

  /** Off screen there are no ticks, so an event brings the drawing up to date. */
  #catchUp(snapshot: E['snapshot']): void {
    const isCurrent =
      !this.#styled &&
      this.textOf(snapshot) === this.#shownText &&
      this.statesOf(snapshot) === this.#states.names;
    if (!isCurrent) this.redraw();
  }

  #configure(): void {
    if (!this.#stale && !this.#readAhead) return;
    this.#readAhead = false;
    this.#readOptions();
    this.#listen();
  }

  #readOptions(): void {
    if (!this.#stale) return;
    this.#stale = false;
    try {
      const context: Context = {
        locale: inheritedLocale(this),
        theme: readChoice('theme', this.theme, ['auto', 'light', 'dark']) ?? 'auto',
        messages: readMessages(this.messages),
        clock: this.clock ?? undefined,
        mayStore: this.isConnected || this.hasUpdated,
      };
      const previous = context.clock === this.#context?.clock ? this.#engine : undefined;
      // Updating the engine may raise events, whose listeners read the element.
      this.#error = undefined;
      this.#engine = this.configure(context, previous);
      this.#context = context;
    } catch (error) {
      // The engine is kept, unheard, so that a run outlives a moment of bad input.
      this.#error = toError(error);
    }
  }

  #listen(): void {
    const engine = this.#undos.length && !this.#error ? this.#engine : undefined;
    if (engine !== this.#heard || !this.#onScreen) {
      this.#untick?.();
      this.#untick = undefined;
    }
    if (engine !== this.#heard) {
      this.#unlisten?.();
      this.#heard = engine;
      this.#unlisten = engine?.on('*', (detail, type) => {
        if (!this.#onScreen) this.#catchUp(detail);
        this.onEvent(type, detail);
      });
    }
    if (!this.#onScreen) return;
    this.#untick ??= engine?.subscribe((snapshot) => {
      if (this.patch?.(snapshot)) this.#textDrawn(snapshot);
      else this.redraw(snapshot);
    });
  }

  #drawn(snapshot: E['snapshot']): void {
    this.#states.show(this, this.#error ? 'error' : this.statesOf(snapshot));
    this.#textDrawn(snapshot);
  }

  #textDrawn(snapshot: E['snapshot']): void {
    const before = this.#shownText;
    this.#shownText = this.#error ? undefined : this.textOf(snapshot);
    if (before && this.#shownText && before !== this.#shownText) this.fire('timer-tick', snapshot);
  }
}

/** The element's light DOM, shown while there is nothing to draw. */
export const fallback = (): TemplateResult => html`<slot></slot>`;

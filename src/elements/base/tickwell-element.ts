import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { Undo } from '../../base/listeners.js';
import { readChoice, type Maybe } from '../../base/options.js';
import { outsideAngular } from '../../base/outside-angular.js';
import { readClock, type ClockInput } from '../../clock/read-clock.js';
import type { Clock } from '../../clock/scheduler.js';
import type { Blueprint } from '../../engines/link.js';
import { inheritedLocale } from '../../platform/language.js';
import { isPrerendering, whenVisited } from '../../platform/prerender.js';
import type { Messages } from '../../text/messages.js';
import { readMessages } from '../../text/read-messages.js';
import { EngineController, type TextEngine } from '../controllers/engine.js';
import { languageController } from '../controllers/language.js';
import { StatesController } from '../controllers/states.js';
import { StylesController } from '../controllers/styles.js';
import { ThemeController, THEMES, type Theme } from '../controllers/theme.js';
import { typedAttributesController } from '../controllers/typed-attributes.js';
import { OURS } from './define.js';
import { fire } from './host.js';
import { attributes, PROPERTY_ONLY } from './properties.js';

/** The options that every element has, read and checked. */
export interface Context {
  locale: string;
  theme: Theme;
  messages: Messages | undefined;
  clock: Clock;
  /** Storage is the visitor's own, so an element has none until it has been in a page. */
  mayStore: boolean;
}

/**
 * A Lit element that shows an engine. Properties are kept as they were given, and `readConfig` turns
 * them into `timerConfig`, so the element never writes its own attributes.
 */
export abstract class TickwellElement<
  E extends TextEngine,
  Config extends Context & Blueprint<E>,
> extends LitElement {
  /** @internal */
  static [OURS] = true;

  static override properties: PropertyDeclarations = {
    ...attributes('theme messages'),
    clock: PROPERTY_ONLY,
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang'];
  }

  /**
   * `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`.
   * @default auto
   */
  declare theme: Maybe<Theme>;
  /** Replaces the element's words, as an object or as JSON. */
  declare messages: Maybe<Messages | string>;
  /** Another clock than the page's, such as a fake one in a test, or a function that gives the time. */
  declare clock: Maybe<ClockInput>;

  /** @internal */
  protected readonly engineController: EngineController<E, Config> = new EngineController(this, {
    createBlank: () => this.createBlank(),
    readConfig: () =>
      this.readConfig({
        locale: inheritedLocale(this),
        theme: readChoice('theme', this.theme, THEMES) ?? 'auto',
        messages: readMessages(this.messages),
        clock: readClock(this.clock),
        mayStore: this.isActiveInPage || this.hasUpdated,
      }),
    patchText: (snapshot) => this.patchText?.(snapshot),
    onEvent: (type, detail) => this.onEvent(type, detail),
    // An element that was not displayed has heard of no change of colours.
    onSeen: () => this.themeController.lookSoon(),
  });
  /** @internal */
  protected readonly stylesController: StylesController = new StylesController(
    this,
    () => this.themeController.accentRule() + (this.ownRules?.() ?? '') || undefined,
  );
  /** @internal */
  protected readonly themeController: ThemeController = new ThemeController(
    this,
    () => this.isPainted?.() ?? true,
  );
  /** @internal */
  readonly statesController = new StatesController(this, () => {
    const config = this.timerConfig;
    return config ? this.statesOf(this.snapshot, config) : 'error';
  });
  #updating = false;
  /** The calls of `suspendElement` that have yet to be undone. */
  #suspensions = 0;
  /** It is between its two callbacks. During an upgrade, `isConnected` is true before the first. */
  #hasJoinedPage = false;
  #internals?: ElementInternals;

  constructor() {
    super();
    this.addController(languageController(this));
    this.addController(typedAttributesController(this));
    if (isPrerendering()) whenVisited(this.suspendElement());
  }

  /** Reads the options, and throws on a bad one. It also runs on a server, so it starts nothing. */
  protected abstract readConfig(context: Context): Config;
  /** Makes an engine with no options, which stands in while the options are bad. */
  protected abstract createBlank(): E;
  /** The element's `:state()` names, separated by spaces. */
  protected abstract statesOf(snapshot: E['snapshot'], config: Config): string;
  /** Shows a tick that changes nothing but the text, without `render()`. Says whether it was one. */
  protected patchText?(snapshot: E['snapshot']): boolean;
  /** CSS for this one element, which depends on its state. */
  protected ownRules?(): string | undefined;
  /** Whether the element has colours of its own, for which the page has to be looked at. */
  protected isPainted?(): boolean;

  /** The state of the timer, right now. Reading it draws nothing and raises nothing. */
  get snapshot(): E['snapshot'] {
    return this.engineController.engine.snapshot;
  }

  /** The options, read and checked. There is none while one of them is bad. */
  protected get timerConfig(): Config | undefined {
    return this.engineController.config;
  }

  /** The engine, to give a command to. A pending update comes first, so that the command is heard. */
  protected get engine(): E {
    if (this.isActiveInPage) this.performUpdate();
    return this.engineController.engine;
  }

  /** Passes an engine's event on to the page. */
  protected onEvent(type: string, detail: E['snapshot']): void {
    fire(this, `timer-${type}`, detail);
  }

  /** @internal */
  get isActiveInPage(): boolean {
    return this.isConnected && !this.#suspensions;
  }

  /** @internal */
  suspendElement(): Undo {
    let isOver = false;
    if (!this.#suspensions++ && this.#hasJoinedPage) super.disconnectedCallback();
    return () => {
      if (isOver) return;
      isOver = true;
      if (--this.#suspensions || !this.#hasJoinedPage) return;
      super.connectedCallback();
      // Lit may have asked for the first drawing already, and would not ask again.
      if (!this.hasUpdated) queueMicrotask(() => this.performUpdate());
    };
  }

  /**
   * A browser gives an element its internals only once, and a subclass may need them as well.
   * @internal
   */
  override attachInternals(): ElementInternals {
    return (this.#internals ??= super.attachInternals());
  }

  /** @internal */
  override connectedCallback(): void {
    this.#hasJoinedPage = true;
    // Lit's callbacks start and stop the controllers, which stay stopped while it is suspended.
    if (!this.#suspensions) outsideAngular(() => super.connectedCallback());
  }

  /** @internal */
  override disconnectedCallback(): void {
    this.#hasJoinedPage = false;
    if (!this.#suspensions) super.disconnectedCallback();
  }

  /** @internal */
  redraw(): void {
    this.requestUpdate();
    if (this.isActiveInPage) this.performUpdate();
  }

  /** @internal */
  reconfigure(): void {
    this.engineController.invalidate();
    this.requestUpdate();
  }

  /** @internal */
  override requestUpdate(...change: Parameters<LitElement['requestUpdate']>): void {
    super.requestUpdate(...change);
    if (change[0] && this.isUpdatePending) this.engineController.invalidate();
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'lang') this.reconfigure();
    super.attributeChangedCallback(name, old, value);
  }

  /** Events go out after the drawing, so that a listener finds the element up to date. */
  protected override performUpdate(): void {
    // A subclass may give a command from inside an update, which must not begin another.
    if (this.#updating || !this.isUpdatePending) return;
    if (this.#suspensions && !this.hasUpdated) return;
    this.#updating = true;
    try {
      // A drawing may start observers, such as the dock's, which hear of every timer's ticks.
      outsideAngular(() => super.performUpdate());
    } finally {
      this.#updating = false;
    }
    this.engineController.deliver();
  }

  /** Lit would add the style sheets here, but only those of this window. `stylesController` adds them. */
  protected override createRenderRoot(): ShadowRoot {
    const { shadowRootOptions } = this.constructor as typeof LitElement;
    return this.shadowRoot ?? this.stylesController.adopt(this.attachShadow(shadowRootOptions));
  }
}

/** The element's light DOM, shown while there is nothing to draw. */
export const fallback = (): TemplateResult => html`<slot></slot>`;

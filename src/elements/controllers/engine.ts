import type { ReactiveController } from 'lit';
import { TickwellError } from '../../base/errors.js';
import { EngineLink, type AnyEngine, type Blueprint } from '../../engines/link.js';
import type { ErrorDetail } from '../base/events.js';
import { fire, type Host } from '../base/host.js';
import { followScreen } from './on-screen.js';
import { restoreTranslated } from './translated.js';

/** An engine whose snapshot has the text that an element shows. */
export type TextEngine = AnyEngine & { readonly snapshot: { readonly text: string } };

interface EngineHooks<E extends TextEngine, Config> {
  createBlank(): E;
  readConfig(): Config;
  patchText(snapshot: E['snapshot']): boolean | undefined;
  onEvent(type: string, detail: E['snapshot']): void;
  /** The element has come back into view. */
  onSeen(): void;
}

/**
 * Joins an element to its engine. Options go in when they are next needed, ticks redraw the element
 * while it is on screen, and events come out once it has been drawn.
 */
export class EngineController<
  E extends TextEngine,
  Config extends Blueprint<E>,
> implements ReactiveController {
  readonly #host: Host;
  readonly #hooks: EngineHooks<E, Config>;
  readonly #link: EngineLink<E>;
  readonly #isOnScreen: () => boolean;
  readonly #events: [type: string, detail: E['snapshot']][] = [];
  #config?: Config;
  #stale = true;
  /** While this is set, what the engine says waits for the update or the delivery under way. */
  #busy = false;
  #shownText?: string;

  constructor(host: Host, hooks: EngineHooks<E, Config>) {
    this.#host = host;
    this.#hooks = hooks;
    this.#link = new EngineLink<E>({
      createBlank: hooks.createBlank,
      onTick: (snapshot) => {
        if (host.isUpdatePending) return;
        if (hooks.patchText(snapshot)) this.#noteText(snapshot);
        else host.redraw();
      },
      onEvent: (detail, type) => {
        this.#events.push([type, detail]);
        if (this.#busy) return;
        // Off screen there are no ticks, so the drawing may be old.
        if (host.isUpdatePending || !this.#isOnScreen()) host.redraw();
        else this.deliver();
      },
    });
    this.#isOnScreen = followScreen(host, () => this.#follow(), hooks.onSeen);
    host.addController(this);
  }

  get engine(): E {
    this.#configure();
    return this.#link.engine;
  }

  get config(): Config | undefined {
    this.#configure();
    return this.#link.error ? undefined : this.#config;
  }

  /** Notes that the options have to be read again. */
  invalidate(): void {
    this.#stale = true;
  }

  hostUpdate(): void {
    this.#configure();
    this.#follow();
  }

  hostUpdated(): void {
    if (this.#host.hasUpdated) restoreTranslated(this.#host.renderRoot);
  }

  hostDisconnected(): void {
    this.#follow();
  }

  /** Raises what has been waiting for a drawing: a bad option, a new text, the engine's events. */
  deliver(): void {
    if (!this.#host.isActiveInPage) return;
    const error = this.#link.report();
    if (error) {
      const code = error instanceof TickwellError ? error.code : 'invalid-option';
      fire(this.#host, 'timer-error', { code, message: error.message } satisfies ErrorDetail);
    }
    this.#noteText(this.#link.error ? undefined : this.#link.engine.snapshot);
    if (this.#busy) return;
    this.#holding(() => {
      for (let event; (event = this.#events.shift());) this.#hooks.onEvent(...event);
    });
  }

  #configure(): void {
    if (!this.#stale) return;
    this.#stale = false;
    this.#holding(() => this.#link.update(() => (this.#config = this.#hooks.readConfig())));
  }

  #holding(work: () => void): void {
    const was = this.#busy;
    this.#busy = true;
    try {
      work();
    } finally {
      this.#busy = was;
    }
  }

  #follow(): void {
    const { isActiveInPage, ownerDocument } = this.#host;
    // A picture-in-picture window stays in sight while the tab that runs the clock is hidden.
    const ticks = ownerDocument === document ? 'ticks' : 'background';
    this.#link.follow(isActiveInPage ? (this.#isOnScreen() ? ticks : 'events') : undefined);
  }

  #noteText(snapshot: E['snapshot'] | undefined): void {
    const before = this.#shownText;
    this.#shownText = snapshot?.text;
    if (before && snapshot?.text && before !== snapshot.text) {
      fire(this.#host, 'timer-tick', snapshot);
    }
  }
}

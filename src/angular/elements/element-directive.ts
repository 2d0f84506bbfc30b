import {
  CSP_NONCE,
  Directive,
  ElementRef,
  inject,
  PLATFORM_ID,
  signal,
  untracked,
  type AfterViewChecked,
  type OnChanges,
  type OnInit,
  type OutputRef,
  type SimpleChanges,
} from '@angular/core';
import type { Undo } from '../../base/listeners.js';
import { outsideAngular } from '../../base/outside-angular.js';
import { applyProps, missedExpiry, register } from '../../bindings/element-link.js';
import { sortProps } from '../../bindings/element-props.js';
import type { ElementClass } from '../../bindings/element-types.js';
import { restorePlaceholders } from '../../bindings/served-fields.js';
import type { Host } from '../../elements/base/host.js';
import { createServedHost, type ServedHost } from '../served-host.js';

type Listener = (event: Event) => void;

/** Angular also writes a static `unitDisplay` as the attribute `unitdisplay`, which would get a warning. */
function removeInputCopies(element: Element, Class: ElementClass): void {
  // Lit gathers a class's properties when this is first read.
  void Class.observedAttributes;
  for (const name of Class.elementProperties.keys()) {
    if (/[A-Z]/.test(String(name))) element.removeAttribute(String(name).toLowerCase());
  }
}

/** What the directive of every tag does. The generated subclasses only name the element's members. */
@Directive()
export abstract class ElementDirective<E extends HTMLElement>
  implements OnChanges, OnInit, AfterViewChecked
{
  /** The element itself. On a server it is a plain element, with no snapshot and no commands. */
  readonly element: E = inject(ElementRef).nativeElement;
  readonly #Class: ElementClass;
  readonly #served?: ServedHost;
  readonly #inputs: Record<string, unknown> = {};
  /** The template's listeners, by event type. */
  readonly #listeners = new Map<string, Set<Listener>>();
  readonly #changes = signal(0);
  #resume?: Undo;
  /** The element is in a browser, and has been given its inputs. */
  #isLive = false;
  #isWatched = false;

  constructor(Class: ElementClass) {
    this.#Class = Class;
    const host = this.element as Partial<Host> & E;
    removeInputCopies(host, Class);
    if (inject(PLATFORM_ID) === 'server') {
      this.#served = createServedHost(host, Class, inject(CSP_NONCE, { optional: true }));
    } else {
      register(host, Class);
      // Bound inputs may come a task later than static attributes. Until then the element must not
      // act, or it would start despite `[autostart]="false"`, or block a user despite `[paid]`.
      if (!host.hasUpdated) this.#resume = host.suspendElement?.();
    }
  }

  ngOnChanges(changes: SimpleChanges): void {
    for (const [name, change] of Object.entries(changes)) this.#inputs[name] = change.currentValue;
    if (this.#isLive) this.#apply();
    else this.#noteChange();
  }

  ngOnInit(): void {
    if (this.#served) return;
    const missed = missedExpiry(this.element);
    restorePlaceholders(this.element);
    this.#isLive = true;
    this.#apply();
    outsideAngular(() => this.#resume?.());
    if (!missed) return;
    queueMicrotask(() => this.#listeners.get(missed.type)?.forEach((call) => call(missed)));
  }

  ngAfterViewChecked(): void {
    this.#served?.draw(this.#inputs);
  }

  /**
   * Angular listens to the DOM event of an output's name by itself, so an output gives only the type.
   * Its listeners are kept for an expiry that came before hydration.
   */
  protected output<T>(type: string): OutputRef<T> {
    const listeners = new Set<Listener>();
    this.#listeners.set(type, listeners);
    return {
      subscribe: (listener) => {
        listeners.add(listener as Listener);
        return { unsubscribe: () => void listeners.delete(listener as Listener) };
      },
    } as OutputRef<T>;
  }

  /** One of the element's commands. It gives `false` on a server, and before the inputs are set. */
  protected command<Name extends keyof E>(name: Name): E[Name] {
    const run = (values: unknown[]): unknown =>
      (this.element[name] as (...values: unknown[]) => unknown)(...values);
    return ((...values: unknown[]) => this.#isLive && untracked(() => run(values))) as E[Name];
  }

  /** One of the element's getters. A template that reads it is checked again after each event. */
  protected read<Name extends keyof E>(name: Name): E[Name] {
    this.#changes();
    if (!this.#isLive) {
      // Reading the element itself would have it start on its static attributes.
      const standIn =
        this.#served?.standIn(this.#inputs) ?? document.createElement(this.element.localName);
      return (standIn as E)[name];
    }
    if (!this.#isWatched) this.#watch();
    return this.element[name];
  }

  #watch(): void {
    this.#isWatched = true;
    for (const type of this.#listeners.keys()) {
      outsideAngular(() => this.element.addEventListener(type, () => this.#noteChange()));
    }
  }

  #apply(): void {
    outsideAngular(() =>
      applyProps(this.element, this.#Class, sortProps(this.#Class, this.#inputs)),
    );
    this.#noteChange();
  }

  #noteChange(): void {
    this.#changes.update((count) => count + 1);
  }
}

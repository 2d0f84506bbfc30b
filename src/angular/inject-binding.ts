import {
  computed,
  DestroyRef,
  effect,
  inject,
  NgZone,
  PLATFORM_ID,
  signal,
  untracked,
  type Signal,
} from '@angular/core';
import { guard } from '../base/errors.js';
import type { Undo } from '../base/listeners.js';
import { outsideAngular } from '../base/outside-angular.js';
import type { Binding } from '../bindings/binding.js';
import { readClock, type ClockInput } from '../clock/read-clock.js';

/** A signal for each field of the snapshot, and one for the whole of it. */
export type SignalsOf<State> = { readonly [Name in keyof State]-?: Signal<State[Name]> } & {
  readonly snapshot: Signal<State>;
};

type Options = Record<string, unknown>;
type Commands = Record<string, (...values: unknown[]) => unknown>;
type Bind<State> = (options: Options) => Binding<State, unknown>;

/**
 * Runs a binding for as long as the injection context lasts. `read` is not called before the state
 * is first needed, because a required input throws while its component's fields are being made.
 */
export function injectBinding<State extends object, Own>(
  bind: (options: Options) => Binding<State, Own>,
  read: () => Options,
  serve: (options: Options) => State = (options) => bind(withServerNow(options)).serverState(),
): SignalsOf<State> & Own {
  // A binding with no options knows the names of the fields and of the commands.
  const blank = bind({});
  const isServer = inject(PLATFORM_ID) === 'server';
  const { snapshot, current } = isServer
    ? { snapshot: computed(() => serve(read())), current: () => blank }
    : connect(bind, read);

  const fields = Object.keys(blank.serverState()).map((name) => [
    name,
    computed(() => snapshot()[name as keyof State]),
  ]);
  const commands = Object.keys(blank.commands as Commands).map((name) => [
    name,
    (...values: unknown[]) => untracked(() => (current().commands as Commands)[name]?.(...values)),
  ]);
  return { ...Object.fromEntries([...fields, ...commands]), snapshot };
}

/** Hydration in Angular corrects text that differs, so a server may use its own time. */
function withServerNow(options: Options): Options {
  const serverNow = options.serverNow ?? guard(() => readClock(options.clock as ClockInput).now());
  return { ...options, serverNow };
}

/** The state in a browser, and a way to get the binding, connected and with its latest options. */
function connect<State>(
  bind: Bind<State>,
  read: () => Options,
): { snapshot: Signal<State>; current(): Binding<State, unknown> } {
  const zone = inject(NgZone);
  const options = computed(() => withHandlersIn(zone, read()));
  const changes = signal(0);
  let binding: Binding<State, unknown> | undefined;
  let undos: Undo[] | undefined;

  const noteChange = (): void => changes.update((count) => count + 1);
  const made = (): Binding<State, unknown> => (binding ??= bind(options()));
  const current = (): Binding<State, unknown> =>
    outsideAngular(() => {
      const latest = made();
      latest.update(options());
      if (!undos) {
        // A handler that is called on connecting may give a command, which comes here again.
        undos = [];
        undos.push(latest.subscribe(noteChange), latest.connect());
        noteChange();
      }
      return latest;
    });

  effect(() => {
    options();
    untracked(current);
  });
  inject(DestroyRef).onDestroy(() => {
    for (const undo of (undos ??= [])) undo();
  });

  const snapshot = computed(() => {
    changes();
    // If a required input is not there yet, this throws, and is tried again once it is.
    if (!binding) options();
    return untracked(() => made().state());
  });
  return { snapshot, current };
}

/** Timers run outside Angular's zone. A handler goes back in, so that what it changes is shown. */
const withHandlersIn = (zone: NgZone, options: Options): Options =>
  Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name,
      /^on[A-Z]/.test(name) && typeof value === 'function'
        ? (...values: unknown[]) => zone.run(() => value(...values))
        : value,
    ]),
  );

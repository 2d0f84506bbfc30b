import { isSignal, type Signal } from '@angular/core';

/** A value, or a signal or a getter that gives it. */
export type MaybeGetter<T> = T | (() => T);

/** Options whose values may be signals. A plain function is a value, since handlers are functions. */
export type SignalOptions<Options> = {
  [Name in keyof Options]: Options[Name] | Signal<Options[Name]>;
};

/** Options as an object, whose values may be signals, or as a signal or a getter. */
export type ReactiveOptions<Options> = MaybeGetter<SignalOptions<Options>>;

export const toValue = (source: unknown): unknown =>
  typeof source === 'function' ? source() : source;

export const readOptions = (options: unknown): Record<string, unknown> =>
  Object.fromEntries(
    Object.entries(toValue(options) ?? {}).map(([name, value]) => [
      name,
      isSignal(value) ? value() : value,
    ]),
  );

import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  onMounted,
  onScopeDispose,
  shallowRef,
  toValue,
  unref,
  watch,
  type ComputedRef,
  type MaybeRef,
  type MaybeRefOrGetter,
} from 'vue';
import type { Undo } from '../base/listeners.js';
import type { Binding } from '../bindings/binding.js';

/** Options as an object, whose values may be refs, or as a ref or a getter. */
export type ReactiveOptions<Options> = MaybeRefOrGetter<{
  [Name in keyof Options]: MaybeRef<Options[Name]>;
}>;

/** A ref for each field of the snapshot, and one for the whole of it. */
export type RefsOf<State> = { readonly [Name in keyof State]-?: ComputedRef<State[Name]> } & {
  readonly snapshot: ComputedRef<State>;
};

export const readOptions = (options: ReactiveOptions<object>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(toValue(options)).map(([name, value]) => [name, unref(value)]));

const onServer = (): boolean => typeof document === 'undefined';

/** Runs `start` once the component has mounted, or outside one at once, until the scope ends. */
export function whileMounted(start: () => Undo): void {
  if (onServer()) return;
  let undo: Undo | undefined;
  let over = false;
  const begin = (): void => void (over || (undo = start()));
  if (getCurrentInstance()?.isMounted === false) onMounted(begin);
  else begin();
  if (!getCurrentScope()) return;
  onScopeDispose(() => {
    over = true;
    undo?.();
  });
}

/** Runs a binding with these options for as long as the scope lasts. */
export function useConnection(binding: Binding<unknown, unknown>, options: () => object): void {
  if (!onServer()) watch(options, binding.update);
  whileMounted(binding.connect);
}

export function useBindingState<State extends object, Commands>(
  binding: Binding<State, Commands>,
): RefsOf<State> & Commands {
  const instance = getCurrentInstance();
  // While it hydrates, a component has its element before it has been set up.
  const hydrating = !!instance?.vnode.el && !instance.isMounted;
  const state = shallowRef(onServer() || hydrating ? binding.serverState() : binding.state());
  whileMounted(() => {
    const follow = (): void => void (state.value = binding.state());
    follow();
    return binding.subscribe(follow);
  });

  const fields = Object.keys(state.value).map((name) => [name, computed(() => state.value[name])]);
  return {
    ...Object.fromEntries(fields),
    snapshot: computed(() => state.value),
    ...binding.commands,
  } as RefsOf<State> & Commands;
}

import {
  computed,
  getCurrentInstance,
  getCurrentScope,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  shallowRef,
  toValue,
  unref,
  watch,
  watchPostEffect,
  type ComponentInternalInstance,
  type ComputedRef,
  type EffectScope,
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

/** While it hydrates, a component has its element before it has been set up. */
const isHydrating = (component: ComponentInternalInstance | null): boolean =>
  !!component?.vnode.el && !component.isMounted;

/**
 * Whether the current scope ends with the component. A store's does not: Pinia sets a store up inside
 * whichever component reads it first. Vue has `scope` and `parent`, but leaves them out of its types.
 */
function isScopeOf(component: ComponentInternalInstance): boolean {
  let scope: (EffectScope & { parent?: EffectScope }) | undefined = getCurrentScope();
  while (scope && !scope.detached) scope = scope.parent;
  return !!scope && scope === (component as { scope?: EffectScope }).scope;
}

/** One of Vue's ways to call a function when the current component has mounted. */
type MountHook = (begin: () => void) => void;

/** Calls `begin` when it is safe to follow the time, which may be more than once. */
function whenReady(begin: () => void, onMount: MountHook): void {
  const component = getCurrentInstance();
  if (!component || component.isMounted) begin();
  else if (isScopeOf(component)) onMount(begin);
  // A store outlives its first reader, which may never mount, so it waits only for its own set-up.
  else if (!isHydrating(component)) queueMicrotask(begin);
  else {
    // The server's text has to stand until the reader has hydrated, or has been given up.
    // `onMounted` would not do: Vue ignores a hook that is added during the first render.
    watchPostEffect(begin);
    onBeforeUnmount(begin, component);
  }
}

/** Runs `start` once the component has mounted, or outside one at once, until the scope ends. */
export function whileMounted(start: () => Undo, onMount: MountHook = onMounted): void {
  if (onServer()) return;
  let undo: Undo | undefined;
  let isWaiting = true;
  whenReady(() => {
    if (!isWaiting) return;
    isWaiting = false;
    undo = start();
  }, onMount);
  if (!getCurrentScope()) return;
  onScopeDispose(() => {
    isWaiting = false;
    undo?.();
  });
}

/** Runs a binding with these options for as long as the scope lasts. */
export function useConnection(
  binding: Binding<unknown, unknown>,
  options: () => object,
  onMount?: MountHook,
): void {
  if (!onServer()) watch(options, binding.update);
  whileMounted(binding.connect, onMount);
}

export function useBindingState<State extends object, Commands>(
  binding: Binding<State, Commands>,
): RefsOf<State> & Commands {
  const showsServer = onServer() || isHydrating(getCurrentInstance());
  const state = shallowRef(showsServer ? binding.serverState() : binding.state());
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

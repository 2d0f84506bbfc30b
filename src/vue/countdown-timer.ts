import {
  getCurrentInstance,
  onBeforeUnmount,
  onMounted,
  onUpdated,
  shallowRef,
  type Ref,
  type VNode,
} from 'vue';
import type { Undo } from '../base/listeners.js';
import { bindChild, SERVED_AT, type CountdownChildProps } from '../bindings/countdown-child.js';
import type { Props } from '../bindings/element-props.js';
import {
  CountdownTimer as Element,
  type CountdownTimerEventMap,
} from '../elements/countdown-timer/index.js';
import { createComponent, type ElementProps, type SlotScope } from './create-component.js';

export type { CountdownChildProps };
export type CountdownTimerProps = ElementProps<Element, CountdownTimerEventMap>;

export interface CountdownTimerSlots {
  /** A slot that reads its props draws the timer itself, in place of a built-in variant. */
  default?(timer: CountdownChildProps): VNode[];
  [name: string]: ((...props: never[]) => VNode[]) | undefined;
}

function useTimerScope(element: Ref<HTMLElement | undefined>, props: Props): SlotScope {
  const child = bindChild(props);
  const latest = shallowRef<CountdownChildProps>();
  const isScoped = shallowRef(false);
  // While it hydrates, a component has its element before it has been set up.
  const stamp = (getCurrentInstance()?.vnode.el as HTMLElement | null)?.getAttribute?.(SERVED_AT);
  const isServed = !!stamp || typeof document === 'undefined';

  let disconnect: Undo | undefined;
  const connect = (): void => {
    if (disconnect || !isScoped.value) return;
    child.subscribe(() => (latest.value = child.state()));
    disconnect = child.connect(element.value as Element);
  };
  onMounted(connect);
  onUpdated(connect);
  onBeforeUnmount(() => disconnect?.());

  return {
    // Vue does not say whether a slot is scoped. One that reads none of its props is a fallback.
    slotProps: () =>
      new Proxy(latest.value ?? child.firstState(stamp ? +stamp : undefined), {
        get(state, name) {
          if (name in state) isScoped.value = true;
          return Reflect.get(state, name) as unknown;
        },
      }),
    amend: (given) => ({
      ...given,
      ...(isScoped.value && { variant: given.variant ?? 'custom' }),
      ...(isServed && { [SERVED_AT]: child.firstAt }),
    }),
  };
}

/** `<countdown-timer>`, with real digits in the server's HTML. */
export const CountdownTimer = /* @__PURE__ */ createComponent<
  HTMLElementTagNameMap['countdown-timer'],
  CountdownTimerProps,
  CountdownTimerSlots
>('countdown-timer', Element, useTimerScope);

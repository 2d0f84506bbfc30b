import {
  createElement,
  forwardRef,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react';
import { bindChild, SERVED_AT, type CountdownChildProps } from '../bindings/countdown-child.js';
import type { Props } from '../bindings/element-props.js';
import {
  CountdownTimer as Element,
  type CountdownTimerEventMap,
} from '../elements/countdown-timer/index.js';
import { createComponent, type ElementComponent, type ElementProps } from './create-component.js';
import { useCommitEffect } from './use-commit-effect.js';

export type { CountdownChildProps };
export type CountdownTimerElement = HTMLElementTagNameMap['countdown-timer'];
export type CountdownTimerProps = Omit<
  ElementProps<Element, CountdownTimerEventMap>,
  'children'
> & {
  /** A function draws the timer itself, in place of a built-in variant. */
  children?: ReactNode | Draw;
};
type Draw = (timer: CountdownChildProps) => ReactNode;

const Plain = /* @__PURE__ */ createComponent<CountdownTimerElement, Props>(
  'countdown-timer',
  Element,
);

/** The server's time, from the HTML that is being hydrated. React gives no ref until afterwards. */
function servedAt(id: string): number | undefined {
  if (typeof document === 'undefined') return;
  const served = document.querySelector(`[data-served-id="${id}"]`);
  return served ? Number(served.getAttribute(SERVED_AT)) : undefined;
}

const Drawn = /* @__PURE__ */ forwardRef<CountdownTimerElement, Props>((props, ref) => {
  const id = useId();
  const element = useRef<CountdownTimerElement>(null);
  const [{ child, served, serverState }] = useState(() => {
    const child = bindChild(props);
    /** Attributes for the server's HTML. A render that began in the browser has none. */
    const served: Record<string, unknown> = {};
    const serverState = (): CountdownChildProps => {
      const state = child.firstState(child.firstAt ?? servedAt(id));
      Object.assign(served, { 'data-served-id': id, [SERVED_AT]: child.firstAt });
      return state;
    };
    return { child, served, serverState };
  });
  const state = useSyncExternalStore(child.subscribe, child.state, serverState);
  useCommitEffect(() => child.connect(element.current), [child]);
  useImperativeHandle(ref, () => element.current as CountdownTimerElement, []);

  const all = { ...props, ...served, variant: props.variant ?? 'custom', ref: element };
  return createElement(Plain, all, (props.children as Draw)(state));
});

/** `<countdown-timer>`, with real digits in the server's HTML. */
export const CountdownTimer = /* @__PURE__ */ forwardRef<CountdownTimerElement, Props>(
  function CountdownTimer(props, ref) {
    return createElement(typeof props.children === 'function' ? Drawn : Plain, { ...props, ref });
  },
) as unknown as ElementComponent<CountdownTimerElement, CountdownTimerProps>;

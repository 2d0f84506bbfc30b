import {
  CountdownBar as Element,
  type CountdownBarEventMap,
} from '../elements/countdown-bar/index.js';
import { createComponent, type ElementProps } from './create-component.js';

export type CountdownBarProps = ElementProps<Element, CountdownBarEventMap>;

/** `<countdown-bar>`, with real digits in the server's HTML. */
export const CountdownBar = /* @__PURE__ */ createComponent<
  HTMLElementTagNameMap['countdown-bar'],
  CountdownBarProps
>('countdown-bar', Element);

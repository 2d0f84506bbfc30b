import {
  CountdownBar as Element,
  type CountdownBarEventMap,
} from '../elements/countdown-bar/index.js';
import { createComponent, type ElementProps } from './create-component.js';

export type CountdownBarElement = HTMLElementTagNameMap['countdown-bar'];
export type CountdownBarProps = ElementProps<Element, CountdownBarEventMap>;

/** `<countdown-bar>`, with real digits in the server's HTML. */
export const CountdownBar = /* @__PURE__ */ createComponent<CountdownBarElement, CountdownBarProps>(
  'countdown-bar',
  Element,
);

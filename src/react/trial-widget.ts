import { TrialWidget as Element } from '../elements/trial/widget/trial-widget.js';
import type { TrialElementEventMap } from '../elements/trial/index.js';
import { createComponent, type ElementProps } from './create-component.js';

export type TrialWidgetElement = HTMLElementTagNameMap['trial-widget'];
export type TrialWidgetProps = ElementProps<Element, TrialElementEventMap>;

/** `<trial-widget>` as a component, which also renders on a server. */
export const TrialWidget = /* @__PURE__ */ createComponent<TrialWidgetElement, TrialWidgetProps>(
  'trial-widget',
  Element,
);

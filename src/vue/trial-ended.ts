import { TrialEnded as Element } from '../elements/trial/ended/trial-ended.js';
import type { TrialElementEventMap } from '../elements/trial/index.js';
import { createComponent, type ElementProps } from './create-component.js';

export type TrialEndedProps = ElementProps<Element, TrialElementEventMap>;

/** `<trial-ended>` as a component, which also renders on a server. */
export const TrialEnded = /* @__PURE__ */ createComponent<
  HTMLElementTagNameMap['trial-ended'],
  TrialEndedProps
>('trial-ended', Element);

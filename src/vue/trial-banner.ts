import { TrialBanner as Element } from '../elements/trial/banner/trial-banner.js';
import type { TrialElementEventMap } from '../elements/trial/index.js';
import { createComponent, type ElementProps } from './create-component.js';

export type TrialBannerProps = ElementProps<Element, TrialElementEventMap>;

/** `<trial-banner>` as a component, which also renders on a server. */
export const TrialBanner = /* @__PURE__ */ createComponent<
  HTMLElementTagNameMap['trial-banner'],
  TrialBannerProps
>('trial-banner', Element);

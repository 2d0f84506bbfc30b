import { TrialPrompt as Element } from '../elements/trial/prompt/trial-prompt.js';
import type { TrialElementEventMap } from '../elements/trial/index.js';
import { createComponent, type ElementProps } from './create-component.js';

export type TrialPromptElement = HTMLElementTagNameMap['trial-prompt'];
export type TrialPromptProps = ElementProps<Element, TrialElementEventMap>;

/** `<trial-prompt>` as a component, which also renders on a server. */
export const TrialPrompt = /* @__PURE__ */ createComponent<TrialPromptElement, TrialPromptProps>(
  'trial-prompt',
  Element,
);

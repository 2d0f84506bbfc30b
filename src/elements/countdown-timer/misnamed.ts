import type { LitElement } from 'lit';
import { checkNames, likelyName } from '../../base/unknown-names.js';

/** One word, or two that open as a date's name does. So `data-date` and `hx-target` are the page's. */
const COULD_BE_OURS = /^((date|due|ends?|expir\w+|target)-)?[a-z]+$/;
const GOALS = ['target', 'duration'];

/** For a timer with nothing to count: says which attribute, such as `date`, was meant as its goal. */
export function pointOutMisnamed(timer: LitElement): void {
  const { observedAttributes } = timer.constructor as typeof LitElement;
  for (const name of timer.getAttributeNames()) {
    if (!observedAttributes.includes(name) && COULD_BE_OURS.test(name) && likelyName(name, GOALS)) {
      checkNames(`<${timer.localName}>`, { [name]: 0 }, GOALS);
    }
  }
}

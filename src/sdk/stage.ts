import { define, OURS } from '../elements/base/define.js';
import { MOMENT_EVENTS, type TrialMoment } from '../trial-rules/moments.js';
import { TrialBanner } from '../elements/trial/banner/trial-banner.js';
import type { TrialElement } from '../elements/trial/shared/trial-element.js';
import { TrialEnded } from '../elements/trial/ended/trial-ended.js';
import { TrialPrompt } from '../elements/trial/prompt/trial-prompt.js';
import { TrialWidget } from '../elements/trial/widget/trial-widget.js';

const CLASSES: Record<string, CustomElementConstructor> = {
  banner: TrialBanner,
  widget: TrialWidget,
  prompt: TrialPrompt,
  ended: TrialEnded,
};

export function defineTrialElements(): void {
  for (const [name, element] of Object.entries(CLASSES)) define(`trial-${name}`, element);
}

/** Where the page has its own `<trial-banner>`, ours goes by `<tickwell-trial-banner>`. */
function create(name: string): TrialElement {
  let tag = `trial-${name}`;
  if (!(OURS in (customElements.get(tag) ?? {}))) {
    define((tag = `tickwell-${tag}`), class extends (CLASSES[name] ?? HTMLElement) {});
  }
  return document.createElement(tag) as TrialElement;
}

/** How one moment is mounted. */
export interface Mount {
  properties: object;
  lang?: string;
  container?: Element | string;
  /** It goes before its parent's content, so that the tab order matches what is seen. */
  first?: boolean;
}

export interface Stage {
  /** Mounts the moments given, and removes the others. */
  set(mounts: Partial<Record<TrialMoment, Mount>>): void;
  get(moment: TrialMoment): TrialElement | undefined;
}

const MARK = 'data-tickwell';

/** Keeps the SDK's elements in the page: before there is a body, and after one has been swapped. */
export function createStage(onEvent: (event: CustomEvent) => void): Stage {
  const mounted = new Map<string, { element: TrialElement; mount: Mount }>();
  const observer = new MutationObserver(() => place());

  const place = (): void => {
    observer.disconnect();
    if (!mounted.size) return;
    let subtree = false;
    for (const [moment, { element, mount }] of mounted) {
      const { container = document.body, first } = mount;
      const parent = typeof container === 'string' ? document.querySelector(container) : container;
      subtree ||= !!mount.container;
      if (element.parentNode === parent) continue;
      // A page restored from a router's cache holds lifeless copies.
      for (const copy of document.querySelectorAll(`[${MARK}=${moment}]`)) copy.remove();
      parent?.[first ? 'prepend' : 'append'](element);
    }
    // Only a container can be anywhere. Otherwise the app's own renders need not be heard.
    for (const node of [document, document.documentElement, document.body]) {
      if (node) observer.observe(node, { childList: true, subtree });
    }
  };

  return {
    get: (moment) => mounted.get(moment)?.element,
    set(mounts) {
      for (const [moment, { element }] of mounted) {
        if (mounts[moment as TrialMoment]) continue;
        mounted.delete(moment);
        element.remove();
      }
      for (const [moment, mount] of Object.entries(mounts)) {
        const before = mounted.get(moment);
        const element = before?.element ?? create(moment === 'welcome' ? 'prompt' : moment);
        if (!before) {
          element.setAttribute(MARK, moment);
          element.addEventListener('timer-error', onEvent as EventListener);
          for (const type of MOMENT_EVENTS)
            element.addEventListener(`trial-${type}`, onEvent as EventListener);
        } else if (before.mount.first !== mount.first) element.remove();
        if (!mount.lang) element.removeAttribute('lang');
        else if (element.lang !== mount.lang) element.lang = mount.lang;
        Object.assign(element, mount.properties);
        mounted.set(moment, { element, mount });
      }
      place();
    },
  };
}

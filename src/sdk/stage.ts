import { builtIn } from '../base/built-in.js';
import { outsideAngular } from '../base/outside-angular.js';
import { define, isOurTag, tagFor } from '../elements/base/define.js';
import { TrialBanner } from '../elements/trial/banner/trial-banner.js';
import { TrialEnded } from '../elements/trial/ended/trial-ended.js';
import { TrialPrompt } from '../elements/trial/prompt/trial-prompt.js';
import type { TrialElement, TrialSource } from '../elements/trial/shared/trial-element.js';
import { TrialWidget } from '../elements/trial/widget/trial-widget.js';
import { pageBody } from '../platform/globals.js';
import { MOMENT_EVENTS, type TrialMoment } from '../trial-rules/moments.js';
import { readMounts, type Mount } from './mounts.js';
import { dueMoments, type ByMoment, type Checked, type Settings } from './settings.js';

const CLASSES: Record<string, CustomElementConstructor> = {
  banner: TrialBanner,
  widget: TrialWidget,
  prompt: TrialPrompt,
  ended: TrialEnded,
};

export function defineTrialElements(): void {
  for (const [name, element] of Object.entries(CLASSES)) define(tagFor(`trial-${name}`), element);
}

/** Where the page has its own `<trial-banner>`, ours goes by `<tickwell-trial-banner>`. */
function create(name: string): TrialElement {
  let tag = tagFor(`trial-${name}`);
  if (!isOurTag(tag)) {
    define((tag = `tickwell-${tag}`), class extends (CLASSES[name] ?? HTMLElement) {});
  }
  return document.createElement(tag) as TrialElement;
}

/** The part of a session that needs the elements, and so can be loaded after the rest. */
export interface Stage {
  configure(settings: Settings, checked: Checked): void;
  /** Mounts the moments that are due, and removes the others. */
  show(source: TrialSource, prompted: boolean): void;
  /** Opens the prompt that `show` has mounted, and says whether it did. */
  prompt(feature: string): boolean;
  clear(): void;
}

const MARK = 'data-tickwell';

/** Keeps the SDK's elements in the page: before there is a body, and after one has been swapped. */
export function createStage(onEvent: (event: CustomEvent) => void): Stage {
  const mounted = new Map<TrialMoment, { element: TrialElement; mount: Mount }>();
  const observer = outsideAngular(() => new MutationObserver(() => place()));
  let mounts: ByMoment<Mount> = {};

  const place = (): void => {
    observer.disconnect();
    if (!mounted.size) return;
    let subtree = false;
    for (const [moment, { element, mount }] of mounted) {
      const { container = pageBody(), first } = mount;
      const parent = typeof container === 'string' ? document.querySelector(container) : container;
      subtree ||= !!mount.container;
      if (element.parentNode === parent) continue;
      // A page restored from a router's cache holds lifeless copies.
      for (const copy of document.querySelectorAll(`[${MARK}=${moment}]`)) copy.remove();
      if (parent) builtIn(parent, first ? 'prepend' : 'append').call(parent, element);
    }
    // Only a container can be anywhere. Otherwise the app's own renders need not be heard.
    for (const node of [document, document.documentElement, pageBody()]) {
      if (node) observer.observe(node, { childList: true, subtree });
    }
  };

  const mountOnly = (moments: TrialMoment[], source?: TrialSource): void => {
    for (const [moment, { element }] of mounted) {
      if (moments.includes(moment)) continue;
      mounted.delete(moment);
      element.remove();
    }
    for (const moment of moments) {
      const mount = mounts[moment] as Mount;
      const before = mounted.get(moment);
      const element = before?.element ?? create(moment === 'welcome' ? 'prompt' : moment);
      if (!before) {
        element.setAttribute(MARK, moment);
        for (const type of ['timer-error', ...MOMENT_EVENTS.map((name) => `trial-${name}`)]) {
          element.addEventListener(type, onEvent as EventListener);
        }
      } else if (before.mount.first !== mount.first) element.remove();
      if (!mount.lang) element.removeAttribute('lang');
      else if (element.lang !== mount.lang) element.lang = mount.lang;
      Object.assign(element, mount.properties, { source });
      mounted.set(moment, { element, mount });
    }
    place();
  };

  return {
    configure: (settings, checked) => void (mounts = readMounts(settings, checked)),
    show(source, prompted) {
      // A bad option can turn the overlay off, which only the stage knows.
      if (!mounts.ended) source.mayBlock(false);
      mountOnly(dueMoments(mounts, source.engine.snapshot, prompted), source);
    },
    prompt(feature) {
      const prompt = mounted.get('prompt')?.element as TrialPrompt | undefined;
      if (!prompt || prompt.isActiveInPage) return !!prompt?.show(feature);
      // There is no body yet, or no visitor. The prompt opens as soon as there is.
      Object.assign(prompt, { feature, open: true });
      return true;
    },
    clear: () => mountOnly([]),
  };
}

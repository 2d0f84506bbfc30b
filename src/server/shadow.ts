import type { CSSResult, LitElement, TemplateResult } from 'lit';
import { guard } from '../base/errors.js';
import { isBlank } from '../base/options.js';
import type { Props } from '../bindings/element-props.js';
import type { ElementClass } from '../bindings/element-types.js';
import { stillClock } from '../bindings/still-clock.js';
import { followsViewerZone } from '../bindings/viewer-zone.js';
import type { ClockInput } from '../clock/read-clock.js';
import type { CustomMarkupController } from '../elements/custom-markup/controller.js';
import { fillFields } from './fill-fields.js';
import { attribute, toMarkup } from './markup.js';
import { renderTime } from './render-time.js';
import { THEME_RULES } from './theme.js';

export { renderTime };

export interface ShadowOptions {
  now?: number;
  nonce?: unknown;
  lang?: unknown;
  /** The viewer's zone, if the server knows it. */
  timeZone?: string;
  /** The element's node, if the server has a DOM. The time is written into any own markup there. */
  host?: Element;
}

/** The members of an element that are protected from everyone but its server. */
type Drawable = Pick<LitElement, 'setAttribute'> & {
  timezone?: unknown;
  snapshot: { progress: number };
  render(): TemplateResult;
  statesController: { read(): string };
  markupController?: CustomMarkupController;
};

const FALLBACK = '<slot></slot>';
/** Holds the box and shows nothing in it, where any digits would be a guess. */
const UNSEEN = '.root{visibility:hidden}';

/**
 * The content of an element's shadow root. The instance is never connected, so it starts nothing
 * and touches no storage.
 */
export function renderShadow(
  Element: ElementClass,
  options: Props,
  { now, nonce, lang, timeZone, host }: ShadowOptions,
): string {
  const drawn = guard(() => {
    // Lit gathers a class's styles when this is first read.
    void Element.observedAttributes;
    const element = new Element() as unknown as Drawable;
    const clock = stillClock(now ?? renderTime(options.clock as ClockInput));
    Object.assign(element, options, { clock });
    if (typeof lang === 'string') element.setAttribute('lang', lang);

    const floats = isBlank(element.timezone) && followsViewerZone({ ...options, locale: lang });
    if (floats) element.timezone = timeZone ?? 'UTC';

    // The fields decide the units, so this comes before the options are first read.
    if (host && element.markupController && (timeZone || !floats))
      fillFields(element.markupController, host);

    const markup = toMarkup(element.render());
    const states = element.statesController.read().split(' ');
    // Only a script can set a custom state. This stand-in always matches, and weighs the same.
    const css = Element.elementStyles
      .map((style) => (style as CSSResult).cssText)
      .join('')
      .replace(/:state\(([\w-]+)\)/g, (selector, name: string) =>
        states.includes(name) && markup !== FALLBACK ? ':nth-child(n)' : selector,
      );
    // The page's own markup has its own colours, so it needs only this.
    const extra = /custom/i.test(String(options.variant))
      ? `.root{--tickwell-progress:${element.snapshot.progress}}`
      : THEME_RULES + (floats && !timeZone ? UNSEEN : '');
    return { markup, css: css + extra };
  });
  if (!drawn) return FALLBACK;
  const nonceAttribute = nonce ? attribute('nonce', String(nonce)) : '';
  return `<style${nonceAttribute}>${drawn.css}</style>${drawn.markup}`;
}

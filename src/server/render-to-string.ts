import { fail, guard } from '../base/errors.js';
import { isBlank, type Maybe } from '../base/options.js';
import { attributeText } from '../bindings/attribute-text.js';
import { sortProps } from '../bindings/element-props.js';
import type { ElementClass, OptionsOf } from '../bindings/element-types.js';
import {
  CountdownBar,
  CountdownTimer,
  IntervalTimer,
  TrialBanner,
  TrialEnded,
  TrialPrompt,
  TrialWidget,
} from '../elements/index.js';
import { readInstant, type InstantInput } from '../time/parse-instant.js';
import { attribute, escapeHtml } from './markup.js';
import { renderShadow } from './shadow.js';

const ELEMENTS = {
  'countdown-timer': CountdownTimer,
  'countdown-bar': CountdownBar,
  'interval-timer': IntervalTimer,
  'trial-banner': TrialBanner,
  'trial-widget': TrialWidget,
  'trial-prompt': TrialPrompt,
  'trial-ended': TrialEnded,
};

export type TickwellTag = keyof typeof ELEMENTS;

/** Options by their attribute or property names, and any other attribute of the element. */
export type RenderAttributes<Tag extends TickwellTag> = {
  [Name in keyof OptionsOf<HTMLElementTagNameMap[Tag]>]?: HTMLElementTagNameMap[Tag][Name] | string;
} & Readonly<Record<string, unknown>>;

export interface RenderOptions {
  /** The time to draw. The default is the present. */
  now?: Maybe<InstantInput>;
  /** The response's CSP nonce, for the `<style>`. */
  nonce?: Maybe<string>;
  /** The viewer's zone, if you know it. It is used for a `target` that names none. */
  timeZone?: Maybe<string>;
  /** Text for the element's light DOM. It is escaped. */
  text?: Maybe<string>;
  /** Markup for the element's light DOM, such as its slots. It is not escaped. */
  unsafeHtml?: Maybe<string>;
}

/**
 * A whole element as HTML, with a declarative shadow root. A bad attribute value gives the
 * element's fallback, as in a browser. An unknown tag or an unsafe attribute name throws.
 */
export function renderToString<Tag extends TickwellTag>(
  tag: Tag,
  attributes?: Maybe<RenderAttributes<Tag>>,
  { now, nonce, timeZone, text, unsafeHtml }: RenderOptions = {},
): string {
  if (!Object.hasOwn(ELEMENTS, tag)) {
    fail('invalid-option', 'tag', tag, `is not one of ${Object.keys(ELEMENTS).join(', ')}`);
  }
  const Element: ElementClass = ELEMENTS[tag];
  const given = Object.entries(attributes ?? {}).map(([name, value]) => [readName(name), value]);
  const sorted = sortProps(Element, Object.fromEntries(given));
  const host = [
    ...Object.entries(sorted.attributes).map(([name, value]) => attribute(name, value)),
    ...Object.entries(sorted.rest).map(([name, value]) => plainAttribute(name, value)),
  ];
  // The browser sees only attributes, so an option that has no such form must not be drawn.
  const options = Object.entries(sorted.options).filter(([name, value]) => {
    if (value == null || typeof value === 'string') return true;
    const problem = 'has no attribute form, and is left out. Set the property in the browser';
    return guard(() => fail('invalid-option', name, value, problem));
  });
  const shadow = renderShadow(Element, Object.fromEntries(options), {
    now: isBlank(now) ? undefined : readNow(now),
    nonce,
    lang: sorted.rest.lang,
    timeZone: timeZone || undefined,
  });
  const light = escapeHtml(String(text ?? '')) + (unsafeHtml ?? '');
  return `<${tag}${host.join('')}><template shadowrootmode="open">${shadow}</template>${light}</${tag}>`;
}

/** A small number is taken as it is, as on a fake clock, so that a test can start at 0. */
const readNow = (now: InstantInput): number =>
  typeof now === 'number' && Math.abs(now) < 1e8 ? now : readInstant('now', now, 0).instant;

function readName(name: string): string {
  if (!/^[a-z_:][\w:.-]*$/i.test(name)) {
    fail('invalid-option', 'attribute', name, 'is not a name. Use letters, digits and hyphens');
  }
  if (/^on[a-z]+$/i.test(name)) {
    fail('invalid-option', 'attribute', name, 'would run as a script. Use addEventListener');
  }
  // HTML ignores the case of a name, so "TARGET" is an option too.
  return /[a-z][A-Z]/.test(name) ? name : name.toLowerCase();
}

/** HTML's own switches, such as `hidden`, are on whenever they are there. These take words. */
const TAKES_WORDS = /^(aria-|data-|draggable$|contenteditable$|spellcheck$)/;

function plainAttribute(name: string, value: unknown): string {
  if (typeof value === 'boolean' && TAKES_WORDS.test(name)) return attribute(name, String(value));
  const text = value === false ? undefined : attributeText(name, value);
  return text === undefined ? '' : attribute(name, text);
}

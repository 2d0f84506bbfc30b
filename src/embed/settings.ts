import { fail } from '../base/errors.js';
import { isBlank, readChoice, readFlag, tidy } from '../base/options.js';
import { readLocale } from '../time/words.js';
import { ATTRIBUTES } from './attributes.js';
import { readPersist, type Persist } from './persist.js';
import { readQuery } from './query.js';

const words = (text: string): string[] => text.split(' ');

/** A timer needs one of these. */
const SUBJECTS = {
  countdown: words('target duration stopwatch since'),
  interval: words('preset work phases'),
};
const COLORS = words('accent color background');
const PAGE = [...words('type theme host-scheme lang heading expired size align'), ...COLORS];

/** A frame cannot see its host's colours, so `auto` here is `system`, and follows the viewer. */
type Scheme = 'light' | 'dark' | 'system';

export interface EmbedSettings {
  type: keyof typeof ATTRIBUTES;
  attributes: Map<string, string>;
  persist: Persist | undefined;
  /** Custom properties for the page. */
  styles: Map<string, string>;
  theme: Scheme;
  hostScheme: Scheme;
  locale: string;
  heading: string;
  /** Shown at the end, in place of the zeros. */
  expired: string;
  /** Parameters that are not on the list. Hosts add their own, so these stop nothing. */
  ignored: string[];
}

/** Reads the page's query, and throws on a bad value. The element checks its own attributes. */
export function readSettings(search: string): EmbedSettings {
  const query = readQuery(search, [...PAGE, ...ATTRIBUTES.countdown, ...ATTRIBUTES.interval]);
  const choice = <const T extends string>(name: string, choices: readonly T[]): T | undefined =>
    readChoice(name, query.get(name), choices);
  const scheme = (name: string): Scheme | undefined => {
    const chosen = choice(name, ['light', 'dark', 'system', 'auto']);
    return chosen === 'auto' ? 'system' : chosen;
  };
  const gives = (name: string): boolean =>
    name === 'stopwatch' ? readFlag(query.get(name)) : !isBlank(query.get(name));

  const type =
    choice('type', ['countdown', 'interval']) ??
    (SUBJECTS.interval.some(gives) ? 'interval' : 'countdown');
  const ignored = [...query.keys()].filter(
    (name) => !PAGE.includes(name) && !ATTRIBUTES[type].includes(name),
  );
  if (!SUBJECTS[type].some(gives)) {
    const example = type === 'interval' ? 'preset=tabata' : 'target=2030-01-01 or duration=10m';
    const unknown = ignored.length ? ` Not known: ${ignored.join(', ').slice(0, 80)}.` : '';
    throw new Error(`Its address needs something to count, such as ${example}.${unknown}`);
  }

  const attributes = new Map([...query].filter(([name]) => ATTRIBUTES[type].includes(name)));
  choice('expire-action', ['hide']);
  if (/custom/i.test(attributes.get('variant') ?? '')) {
    fail('invalid-option', 'variant', 'custom', 'needs markup, which an address cannot hold');
  }
  // On the element `sound` may name a file. Here it is only a switch.
  if (attributes.has('sound')) attributes.set('sound', readFlag(query.get('sound')) ? '' : 'false');
  const persist = readPersist(query);
  if (persist) attributes.set('persist', persist.key);
  else attributes.delete('persist');

  const styles = new Map<string, string>();
  for (const name of COLORS.filter(gives)) {
    styles.set(`--tickwell-${name}`, readColor(name, query.get(name) ?? ''));
  }
  if (gives('size')) styles.set('--size', readSize(query.get('size') ?? ''));
  styles.set('--align', choice('align', ['left', 'center', 'right']) ?? 'center');

  const theme = scheme('theme') ?? 'light';
  return {
    type,
    attributes,
    persist,
    styles,
    theme,
    // A page that declares no scheme is light, and a frame cannot tell it from one that follows
    // the visitor. So light is assumed, unless the timer's own theme suggests otherwise.
    hostScheme: scheme('host-scheme') ?? (theme === 'light' ? 'light' : 'system'),
    locale: readLocale(query.get('lang')),
    heading: readWords('heading', query.get('heading')),
    expired: readWords('expired', query.get('expired')),
    ignored,
  };
}

/** A hex colour, with or without its `#`, or a colour's name. CSS functions could hold a URL. */
function readColor(name: string, value: string): string {
  const color = tidy(value).replace(/^(?=[\da-f]+$)/i, '#');
  return /^#?\w+$/.test(color) && CSS.supports('color', color)
    ? color
    : fail('invalid-option', name, value, 'is not a colour. Write it as "3451d1" or "teal"');
}

function readSize(value: string): string {
  const pixels = Number(tidy(value).replace(/ ?px$/i, ''));
  return pixels >= 8 && pixels <= 96
    ? `${pixels}px`
    : fail('invalid-option', 'size', value, 'is not a number of pixels from 8 to 96');
}

function readWords(name: string, value = ''): string {
  if (value.length > 200) fail('limit-exceeded', name, value, 'is over 200 characters');
  return value.trim();
}

import { fail } from '../../base/errors.js';
import { isBlank, readChoice, readFlag, tidy } from '../../base/options.js';
import { readUrl } from '../../base/url.js';
import type { IntervalsOptions } from '../../engines/intervals/index.js';
import { translator, type Translate } from '../../text/messages.js';
import { readPersistKey } from '../base/persist.js';
import type { Context } from '../base/tickwell-element.js';
import type { IntervalTimer } from './interval-timer.js';
import { intervalMessages, type IntervalMessageKey } from './messages.js';

const VARIANTS = ['ring', 'digital', 'text'] as const;
export type IntervalVariant = (typeof VARIANTS)[number];

/** The element's properties, read and checked. */
export interface Config extends Context {
  options: IntervalsOptions;
  /** The storage key. */
  key: string | undefined;
  variant: IntervalVariant;
  controls: boolean;
  form: boolean;
  stats: boolean;
  sound: boolean;
  soundFile: string | undefined;
  volume: number;
  pips: boolean;
  halfway: boolean;
  speech: boolean;
  vibrate: boolean;
  notify: boolean;
  tabTitle: boolean;
  wakeLock: boolean;
  say: Translate<IntervalMessageKey>;
}

/** What a `settings` form starts from when the page gives no plan. */
const FORM_PRESET = 'hiit';

function readVolume(value: unknown): number {
  if (isBlank(value)) return 0.8;
  const [, count, percent] = /^(\d*[.,]?\d+) ?(%?)$/.exec(tidy(String(value))) ?? [];
  const volume = Number(count?.replace(',', '.')) / (percent ? 100 : 1);
  return volume <= 1
    ? volume
    : fail('invalid-option', 'volume', value, 'is not from 0 to 1. Write it as "0.5" or "50%"');
}

export function readConfig(element: IntervalTimer, context: Context): Config {
  const { sound, preset, work, phases } = element;
  const { locale, messages, clock } = context;
  const form = readFlag(element.settings);
  return {
    ...context,
    options: {
      clock,
      locale,
      messages,
      preset: form && [preset, work, phases].every(isBlank) ? FORM_PRESET : preset,
      work,
      phases,
      rest: element.rest,
      rounds: element.rounds,
      prepare: element.prepare,
      cooldown: element.cooldown,
      sets: element.sets,
      setRest: element.setRest,
      longRest: element.longRest,
      longRestEvery: element.longRestEvery,
      autoAdvance: element.autoAdvance,
      autostart: element.autostart,
      display: element.display,
      format: element.format,
      rounding: element.rounding,
    },
    key: readPersistKey(element, context),
    variant: readChoice('variant', element.variant, VARIANTS) ?? 'ring',
    controls: readFlag(element.controls, true),
    form,
    stats: readFlag(element.stats),
    sound: readFlag(sound, true),
    soundFile: /[./:]/.test(String(sound)) ? readUrl('sound', sound) : undefined,
    volume: readVolume(element.volume),
    pips: readFlag(element.pips, true),
    halfway: readFlag(element.halfway),
    speech: readFlag(element.speech),
    vibrate: readFlag(element.vibrate),
    notify: readFlag(element.notify),
    tabTitle: readFlag(element.tabTitle),
    wakeLock: readFlag(element.wakeLock, true),
    say: translator(intervalMessages, locale, messages),
  };
}

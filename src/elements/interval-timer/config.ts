import { fail, warnOnce } from '../../base/errors.js';
import { limited } from '../../base/limits.js';
import { isBlank, readChoice, readFlag, tidy, type Maybe } from '../../base/options.js';
import { readUrl } from '../../base/url.js';
import type { IntervalsOptions } from '../../engines/intervals/index.js';
import { PASSED_OPTIONS } from '../../engines/intervals/option-names.js';
import { clockFormat } from '../../engines/intervals/options.js';
import { readLength } from '../../engines/intervals/phase.js';
import { translator, type Translate } from '../../text/messages.js';
import type { Format } from '../../time/format.js';
import type { Rounding, Unit } from '../../time/units.js';
import { pointOutMisnamed } from '../base/misnamed.js';
import { readPersistKey } from '../base/persist.js';
import type { Context } from '../base/tickwell-element.js';
import { chooseDisplay } from '../custom-markup/choose-display.js';
import { unitsIn, type CustomMarkupController } from '../custom-markup/controller.js';
import { intervalMessages, type IntervalMessageKey } from './messages.js';
import type { IntervalProperties } from './properties.js';
import { readDayStarts } from './stats/day-starts.js';

const VARIANTS = ['ring', 'digital', 'text', 'custom'] as const;
export type IntervalVariant = (typeof VARIANTS)[number];

/** The element's properties, read and checked. */
export interface Config extends Context {
  options: IntervalsOptions;
  /** The storage key. */
  key: string | undefined;
  variant: IntervalVariant;
  /** The time shown is the time elapsed. */
  countsUp: boolean;
  rounding: Rounding;
  /** The units of custom markup's numbers. */
  units: readonly Unit[];
  /** The page's format, where the engine has been given a finer one for the sake of those numbers. */
  textFormat: Maybe<Format>;
  controls: boolean;
  /** What the extend button adds. With 0 there is no button. */
  extendMs: number;
  form: boolean;
  stats: boolean;
  history: boolean;
  sound: boolean;
  muted: boolean;
  /** The cue of a waiting phase repeats. */
  repeats: boolean;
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
  const [, count, percent] =
    /^(\d*[.,]?\d+) ?(%?)$/.exec(tidy(String(limited('volume', value)))) ?? [];
  const volume = Number(count?.replace(',', '.')) / (percent ? 100 : 1);
  return volume <= 1
    ? volume
    : fail('invalid-option', 'volume', value, 'is not from 0 to 1. Write it as "0.5" or "50%"');
}

export function readConfig(
  element: IntervalProperties,
  context: Context,
  markup: CustomMarkupController,
): Config {
  const { preset, work, phases, extend, format } = element;
  const sound = limited('sound', element.sound);
  const { locale, messages, clock } = context;
  const variant = readChoice('variant', element.variant, VARIANTS) ?? 'ring';
  const form = readFlag(element.settings);
  const key = readPersistKey(element, context);
  // An element that has yet to be in a page has no key, but keeps the room that its history needs.
  const canKeepHistory = context.mayStore ? key !== undefined : element.persist != null;
  const history = readFlag(element.history);
  if (history && !canKeepHistory && context.mayStore) {
    warnOnce('history: needs persist="key" to be kept in, and is ignored.');
  }
  const lacksPlan = [preset, work, phases].every(isBlank);
  pointOutMisnamed(element, lacksPlan ? ['work'] : []);
  const passed = PASSED_OPTIONS.split(' ').map((name) => [
    name,
    element[name as keyof IntervalProperties],
  ]);
  const fieldUnits = variant === 'custom' ? unitsIn(markup.scan()) : [];
  // The tab's title shows the text, even where the markup does not.
  const { units, engine } = chooseDisplay({ format, givenUnits: [], fieldUnits, hasText: true });
  return {
    ...context,
    options: {
      ...Object.fromEntries(passed),
      clock,
      locale,
      messages,
      format: engine.format,
      dayStartsMs: readDayStarts(element.dayStarts),
      preset: form && lacksPlan ? FORM_PRESET : preset,
    },
    key,
    variant,
    countsUp: readChoice('display', element.display, ['remaining', 'elapsed']) === 'elapsed',
    rounding: readChoice('rounding', element.rounding, ['up', 'down']) ?? 'up',
    units,
    textFormat: engine.format === format ? undefined : markup.formatGuard(format, clockFormat),
    controls: readFlag(element.controls, variant !== 'custom'),
    extendMs: isBlank(extend) ? 0 : readLength('extend', extend, locale),
    form,
    stats: readFlag(element.stats),
    history: history && canKeepHistory,
    sound: readFlag(sound, true),
    muted: readFlag(element.muted),
    repeats: readChoice('alarm', element.alarm, ['once', 'repeat']) === 'repeat',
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

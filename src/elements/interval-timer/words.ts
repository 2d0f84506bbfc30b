import type { IntervalsSnapshot } from '../../engines/intervals/index.js';
import { clockFormat } from '../../engines/intervals/options.js';
import { formatDuration } from '../../time/format.js';
import { CLOCK_UNITS, split, type Rounding } from '../../time/units.js';
import { partsInWords, unitWords } from '../../time/words.js';
import type { Config } from './config.js';

export const countText = (count: number): string => (count < Infinity ? `${count}` : '∞');

export const clockText = (ms: number, rounding?: Rounding): string =>
  ms < Infinity ? formatDuration(ms, clockFormat, { rounding }) : '∞';

/** "1 hour, 15 minutes". */
export const spokenText = (ms: number, { locale }: Config): string =>
  formatDuration(ms, 'words', { locale });

/** "1h 15m". */
export function shortText(ms: number, { locale }: Config): string {
  const parts = split(ms, CLOCK_UNITS);
  const units = CLOCK_UNITS.filter((unit) => parts[unit]);
  return (units.length ? units : (['minutes'] as const))
    .map((unit) => unitWords(locale, unit, parts[unit], 'narrow'))
    .join(' ');
}

/** The exact time that the timer shows of its phase, and which way it is rounded. */
export const timeShown = (
  { remaining, elapsed }: IntervalsSnapshot,
  { countsUp, rounding }: Config,
): [ms: number, rounding: Rounding] => (countsUp ? [elapsed, 'down'] : [remaining, rounding]);

/** The time shown, in the page's `format`. */
export function timeText(snapshot: IntervalsSnapshot, config: Config): string {
  const { textFormat, locale } = config;
  const [ms, rounding] = timeShown(snapshot, config);
  return textFormat ? formatDuration(ms, textFormat, { locale, rounding }) : snapshot.text;
}

/** The time shown, as a screen reader says it. */
export const spokenTime = (
  { parts }: IntervalsSnapshot,
  { say, countsUp, locale }: Config,
): string =>
  say(countsUp ? 'timeElapsed' : 'timeLeft', { time: partsInWords(parts, CLOCK_UNITS, locale) });

export const headline = ({ status, phase }: IntervalsSnapshot, { say }: Config): string =>
  status === 'finished' ? say('finished') : phase.label;

/** "Round 2 of 8", and the set where there are several. */
export function roundText(
  { round, rounds, set, sets }: IntervalsSnapshot,
  { say }: Config,
): string {
  const text = say(rounds < Infinity ? 'roundOf' : 'round', { round, rounds });
  return sets > 1 ? `${say(sets < Infinity ? 'setOf' : 'set', { set, sets })} · ${text}` : text;
}

/** What there is to say of a phase beyond its name: its round and its length. */
export function phaseDetails(snapshot: IntervalsSnapshot, config: Config): string {
  if (snapshot.status === 'finished') return '';
  return `${roundText(snapshot, config)}, ${spokenText(snapshot.phase.duration, config)}`;
}

/** What stands before the page's own title in the tab. */
export function titleText(snapshot: IntervalsSnapshot, config: Config): string {
  const { status, waiting } = snapshot;
  const label = status === 'paused' && !waiting ? config.say('paused') : headline(snapshot, config);
  return status === 'finished' ? label : `${timeText(snapshot, config)} ${label}`;
}

/** What a screen reader says as a phase begins, or the run ends. */
export const announcementOf = (snapshot: IntervalsSnapshot, config: Config): string =>
  [headline(snapshot, config), phaseDetails(snapshot, config)].filter(Boolean).join('. ');

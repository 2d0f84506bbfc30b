import type { IntervalsSnapshot } from '../../engines/intervals/index.js';
import { clockFormat } from '../../engines/intervals/snapshot.js';
import { formatDuration } from '../../time/format.js';
import type { Rounding } from '../../time/units.js';
import type { Config } from './config.js';

export const clockText = (ms: number, rounding?: Rounding): string =>
  ms < Infinity ? formatDuration(ms, clockFormat, { rounding }) : '∞';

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
  const length = formatDuration(snapshot.phase.duration, 'words', config);
  return `${roundText(snapshot, config)}, ${length}`;
}

/** What a screen reader says as a phase begins, or the run ends. */
export const announcementOf = (snapshot: IntervalsSnapshot, config: Config): string =>
  [headline(snapshot, config), phaseDetails(snapshot, config)].filter(Boolean).join('. ');

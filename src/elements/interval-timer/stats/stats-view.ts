import { html, nothing, type TemplateResult } from 'lit';
import type { IntervalsSnapshot } from '../../../engines/intervals/index.js';
import type { Config } from '../config.js';
import { clockText, countText } from '../words.js';

type Stat = [name: string, value: string | number];

export const drawStats = (stats: Stat[], part?: string): TemplateResult =>
  html`<dl class="stats" part=${part ?? nothing}>
    ${stats.map(
      ([name, value]) =>
        html`<div part="stat">
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;

/** The totals of the run. */
export const totalsOf = (snapshot: IntervalsSnapshot, { say }: Config): Stat[] => [
  [say('roundsDone'), snapshot.roundsDone],
  [say('roundsLeft'), countText(snapshot.roundsLeft)],
  [say('totalDuration'), clockText(snapshot.totalDuration)],
  [say('totalElapsed'), clockText(snapshot.totalElapsed, 'down')],
  [say('totalRemaining'), clockText(snapshot.totalRemaining)],
];

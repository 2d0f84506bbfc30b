import type { IntervalsSnapshot } from '../../engines/intervals/index.js';
import type { Host } from '../base/host.js';
import type { ChosenConfig } from './chosen-config.js';

/** What the interval timer's controllers may ask of it. */
export interface TimerHost extends Host {
  readonly snapshot: IntervalsSnapshot;
  pause(): boolean;
}

/** Gives the timer's options. There are none while one is bad, or while there is no plan. */
export type ReadConfig = () => ChosenConfig | undefined;

/** An engine's event: the snapshot, with what the event adds. */
export type EventDetail = IntervalsSnapshot & { late?: number; alreadyExpired?: boolean };

export const isUnderWay = ({ status }: IntervalsSnapshot): boolean =>
  status === 'running' || status === 'paused';

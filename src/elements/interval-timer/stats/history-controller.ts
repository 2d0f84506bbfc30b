import { waitUntil, steadyNow } from '../../../clock/wait.js';
import {
  clearDays,
  dateOf,
  dayStartAt,
  readDays,
  type Day,
} from '../../../engines/intervals/history.js';
import { DAY } from '../../../time/units.js';
import { whileWanted } from '../../controllers/while-wanted.js';
import type { ReadConfig, TimerHost } from '../host.js';
import type { HistoryValues } from './history-view.js';

/** Reads the history that the engine writes, and draws the element when it or the date changes. */
export class HistoryController {
  readonly #host: TimerHost;
  readonly #read: ReadConfig;
  /** The clear button has been pressed once, and the next press clears. */
  #isArmed = false;

  constructor(host: TimerHost, read: ReadConfig) {
    this.#host = host;
    this.#read = read;
    const configOf = (): ReturnType<ReadConfig> => (read()?.history ? read() : undefined);
    host.addController(
      whileWanted(host, configOf, ({ clock, saved, options: { dayStartsMs = 0 } }) => {
        let cancel: () => void;
        const drawAtNextDay = (): void => {
          const now = clock.now();
          const waitMs = dayStartAt(now, dayStartsMs, +(now >= dayStartAt(now, dayStartsMs))) - now;
          cancel = waitUntil(clock, steadyNow(clock) + waitMs, 'draw', () => {
            drawAtNextDay();
            host.redraw();
          });
        };
        drawAtNextDay();
        const unwatch = saved.history?.watch(() => queueMicrotask(() => host.redraw()));
        return () => {
          cancel();
          unwatch?.();
        };
      }),
    );
  }

  get days(): Day[] {
    const config = this.#read();
    return config?.history ? readDays(config.saved.history, config.clock.now()) : [];
  }

  clear(): void {
    const store = this.#read()?.saved.history;
    if (store) clearDays(store);
    this.#arm(false);
  }

  /** What the view needs, at the time `now`. */
  valuesAt(now: number): HistoryValues {
    const { days } = this;
    const today = +new Date(dateOf(now, this.#read()?.options.dayStartsMs));
    return {
      week: [6, 5, 4, 3, 2, 1, 0].map((daysAgo) => {
        const date = new Date(today - daysAgo * DAY).toISOString().slice(0, 10);
        return { date, rounds: 0, workMs: 0, ...days.findLast((one) => one.date === date) };
      }),
      isEmpty: !days.length,
      isArmed: this.#isArmed,
      onClear: () => (this.#isArmed ? this.clear() : this.#arm(!!days.length)),
      onLeave: () => this.#arm(false),
    };
  }

  #arm(isArmed: boolean): void {
    this.#isArmed = isArmed;
    this.#host.redraw();
  }
}

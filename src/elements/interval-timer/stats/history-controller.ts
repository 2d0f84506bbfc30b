import { waitUntil, steadyNow } from '../../../clock/wait.js';
import { clearDays, dateOf, readDays, type Day } from '../../../engines/intervals/history.js';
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
      whileWanted(host, configOf, ({ clock, saved }) => {
        let cancel: () => void;
        const drawAtMidnight = (): void => {
          const waitMs = new Date(clock.now()).setHours(24, 0, 0, 0) - clock.now();
          cancel = waitUntil(clock, steadyNow(clock) + waitMs, 'draw', () => {
            drawAtMidnight();
            host.redraw();
          });
        };
        drawAtMidnight();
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
    return {
      week: [6, 5, 4, 3, 2, 1, 0].map((daysAgo) => {
        const day = new Date(now);
        const time = day.setDate(day.getDate() - daysAgo);
        const date = dateOf(time);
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

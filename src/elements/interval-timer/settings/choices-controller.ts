import { readFlag } from '../../../base/options.js';
import { createIntervals, type Intervals } from '../../../engines/intervals/index.js';
import { whileWanted } from '../../controllers/while-wanted.js';
import type { ChosenConfig } from '../chosen-config.js';
import type { Config } from '../config.js';
import type { TimerHost } from '../host.js';
import { readChoices, readDefaults, stampOf, toOptions, toSaved, type Choices } from './choices.js';
import { createSaved, type Saved } from './saved.js';

/** Keeps what the user chooses, in the form and with the mute button, and follows other tabs' choices. */
export class ChoicesController {
  readonly #host: TimerHost;
  #config?: ChosenConfig;
  /** The `muted` attribute, as it was last read. */
  #pageMuted = false;
  /** Under `autostart`, the user has changed the plan since the page last did. */
  #isEdited = false;

  /** `onLead` is called when another tab may have taken over the cues, or given them up. */
  constructor(host: TimerHost, onLead: () => void) {
    this.#host = host;
    const watch = (saved: Saved) => saved.watch?.(() => host.reconfigure(), onLead);
    host.addController(whileWanted(host, () => this.#config?.saved, watch));
  }

  layOver(config: Config): ChosenConfig {
    const last = this.#config;
    const defaults = readDefaults(config);
    const isSameKey = last && last.key === config.key && last.clock === config.clock;
    const saved = isSameKey ? last.saved : createSaved(config.key, config.clock);
    // The page's `muted` is the starting point, and a change of it overrules the user.
    if (last && config.muted !== this.#pageMuted) saved.write({ muted: config.muted });
    this.#pageMuted = config.muted;

    const values = saved.read();
    const choices = config.form && defaults ? readChoices(values, defaults) : undefined;
    const options = {
      ...config.options,
      ...(choices && defaults && toOptions(choices, defaults)),
      store: saved.run,
      historyStore: config.history ? saved.history : undefined,
    };
    // `autostart` is for the page's plan. If it started each plan that the user tries, here or in
    // another tab, the form would lock after one press.
    const isPagesPlan = !isSameKey || stampOf(last.defaults) !== stampOf(defaults);
    const hasNewChoices =
      !!last?.choices && JSON.stringify(choices) !== JSON.stringify(last.choices);
    this.#isEdited =
      readFlag(options.autostart) && !isPagesPlan && (this.#isEdited || hasNewChoices);
    if (this.#isEdited) options.autostart = false;

    const muted = typeof values.muted === 'boolean' ? values.muted : config.muted;
    const create = createIntervals;
    return (this.#config = { ...config, create, options, defaults, choices, muted, saved });
  }

  toggleMute(): void {
    this.#save({ muted: !this.#config?.muted });
  }

  /** Takes choices from the form. A paused run keeps its place, and any other goes back to the start. */
  choose(changes: Partial<Choices>, engine: Intervals): void {
    const { defaults, choices: before } = this.#config ?? {};
    if (!defaults || !before) return;
    const choices = { ...before, ...changes };
    // The run is stored before the choices are, so that other tabs find it under their new plan.
    if (engine.snapshot.status === 'paused') {
      engine.update(toOptions(choices, defaults), { keepPlace: true });
    }
    // A finished run would come back from storage if its plan were chosen again.
    else engine.reset();
    this.#save(toSaved(choices, defaults));
  }

  /** The element is drawn at once, since unmuting has to open the sound within the tap. */
  #save(values: Record<string, unknown>): void {
    this.#config?.saved.write(values);
    this.#host.reconfigure();
    this.#host.redraw();
  }
}

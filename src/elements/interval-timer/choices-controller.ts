import type { ReactiveController } from 'lit';
import type { Undo } from '../../base/listeners.js';
import { createIntervals, type Intervals } from '../../engines/intervals/index.js';
import type { Blueprint } from '../../engines/link.js';
import type { Host } from '../base/host.js';
import { readChoices, readDefaults, stampOf, toOptions, type Choices } from './choices.js';
import type { Config } from './config.js';
import { refreshInputs, type Form } from './form.js';
import type { IntervalTimer } from './interval-timer.js';
import { createSaved, type Saved } from './saved.js';
import { isUnderWay } from './view.js';

/** The page's options, with the user's choices laid over them. */
export interface ChosenConfig extends Config, Omit<Blueprint<Intervals>, 'options'> {
  /** There is a plan to run. */
  hasPlan: boolean;
  fields: Form | undefined;
  muted: boolean;
  saved: Saved;
}

/** Keeps what the user chooses, in the form and with the mute button, and follows other tabs' choices. */
export class ChoicesController implements ReactiveController {
  readonly #host: Host & IntervalTimer;
  readonly #onLead: () => void;
  #config?: ChosenConfig;
  #pageMuted = false;
  #watched?: Saved;
  #unwatch?: Undo;
  /** What the form's inputs were last set from. */
  #formState?: string;

  constructor(host: Host & IntervalTimer, onLead: () => void) {
    this.#host = host;
    this.#onLead = onLead;
    host.addController(this);
  }

  layOver(config: Config, pageMuted: boolean): ChosenConfig {
    const last = this.#config;
    const defaults = readDefaults(config);
    const isSame = last && last.key === config.key && last.clock === config.clock;
    const saved = isSame ? last.saved : createSaved(config.key, config.clock);
    // The page's word is the starting point, and a change of it overrules the user's.
    if (last && pageMuted !== this.#pageMuted) saved.write({ muted: pageMuted });
    this.#pageMuted = pageMuted;
    const values = saved.read();
    const fields =
      config.form && defaults
        ? {
            defaults,
            choices: readChoices(values, defaults),
            refused: last?.fields?.refused ?? {},
            choose: (choices: Partial<Choices>) => this.#choose(choices),
          }
        : undefined;
    return (this.#config = {
      ...config,
      create: createIntervals,
      options: {
        ...config.options,
        ...(fields && toOptions(fields.choices, fields.defaults)),
        store: saved.run,
      },
      hasPlan: !!defaults,
      fields,
      muted: typeof values.muted === 'boolean' ? values.muted : pageMuted,
      saved,
    });
  }

  toggleMute(): void {
    this.#save({ muted: !this.#config?.muted });
  }

  hostUpdated(): void {
    this.#watch(this.#host.isConnected ? this.#config?.saved : undefined);
    const form = this.#config?.fields;
    const locked = isUnderWay(this.#host.snapshot);
    if (form && locked) form.refused = {};
    const formState = form && JSON.stringify([locked, form.choices]);
    if (formState !== this.#formState) refreshInputs(this.#host.shadowRoot);
    this.#formState = formState;
  }

  hostDisconnected(): void {
    this.#watch();
  }

  #watch(saved?: Saved): void {
    if (saved === this.#watched) return;
    this.#unwatch?.();
    this.#watched = saved;
    this.#unwatch = saved?.watch(() => this.#host.reconfigure(), this.#onLead);
  }

  #choose(changes: Partial<Choices>): void {
    const form = this.#config?.fields;
    if (!form || isUnderWay(this.#host.snapshot)) return;
    // A finished run would come back from storage if its plan were chosen again.
    this.#host.reset();
    this.#formState = undefined;
    this.#save({ of: stampOf(form.defaults), ...form.choices, ...changes });
  }

  /** The element is drawn at once, since unmuting has to open the sound within the tap. */
  #save(values: Record<string, unknown>): void {
    this.#config?.saved.write(values);
    this.#host.reconfigure();
    this.#host.redraw();
  }
}

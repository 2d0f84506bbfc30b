// What the settings come to. The preview and every snippet are made from this one description.
import { DESIGNS } from './designs.js';
import { UNITS } from './fields.js';

/** Drops what is unset. A switch that is on stays as `true`. */
export const compact = (object) =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value));

const unless = (initial, value) => value !== initial && value;
const jsonOrNothing = (object) => Object.keys(object).length > 0 && JSON.stringify(object);

/** The banner has a sentence for each stage of a trial, and the builder has one for them all. */
const TRIAL_SENTENCES = ['trialActive', 'trialEndingSoon', 'trialLastDay', 'trialLastHour'];

const countdownAttributes = (state) => ({
  target: state.target ?? state.time,
  timezone: unless('visitor', state.timezone),
  repeat: state.weekday ?? state.repeat,
  except: state.except,
  since: state.since,
  'show-from': state['show-from'],
  'show-within': state['show-within'],
  duration: state.duration,
  autostart: state['when-seen'] && 'visible',
  'restart-after': state['restart-after'],
  persist: state.persist,
  variant: unless('blocks', state.variant),
  units: state.units,
  'unit-display': state['unit-display'],
  labels: jsonOrNothing(
    compact(Object.fromEntries(UNITS.map((unit) => [unit, state[`${unit}-name`]]))),
  ),
  trim: !!state.trim,
  'expire-action': state.end,
  'redirect-url': state['redirect-url'],
});

const ATTRIBUTES = {
  countdown: countdownAttributes,

  bar: (state) => ({
    ...countdownAttributes({ ...state, variant: state['bar-face'] }),
    position: unless('top', state.position),
    dismissible: !!state.dismissible,
  }),

  interval: (state) => ({
    preset: unless('phases', state.preset),
    phases: state.phases,
    work: state.work,
    rest: state.rest,
    rounds: state.rounds,
    prepare: state.prepare,
    'auto-advance': state['auto-advance'],
    alarm: state.alarm && 'repeat',
    extend: state.extend,
    persist: state.persist,
    history: !!state.history,
    'day-starts': unless('00:00', state['day-starts']),
    variant: unless('ring', state.face),
    settings: !!state.settings,
    stats: !!state.stats,
    sound: state.silent && 'false',
    messages: jsonOrNothing(
      compact(
        state.preset === 'pomodoro'
          ? { phaseFocus: state['work-name'], phaseBreak: state['rest-name'] }
          : { phaseWork: state['work-name'], phaseRest: state['rest-name'] },
      ),
    ),
  }),

  trial: (state) => ({
    'trial-end-date': state.target,
    timezone: state.timezone,
    'upgrade-url': state['upgrade-url'],
    messages: jsonOrNothing(
      compact({
        ...Object.fromEntries(TRIAL_SENTENCES.map((key) => [key, state.message])),
        upgrade: state.button,
      }),
    ),
  }),
};

const TAGS = {
  countdown: 'countdown-timer',
  bar: 'countdown-bar',
  interval: 'interval-timer',
  trial: 'trial-banner',
};

export function describeTimer(state) {
  const { type, theme, lang, color, background, heading, expired } = state;
  const size = unless('16', state.size);
  const look = compact({ color, background, accent: state.accent ?? state['bar-color'] });
  const waits = !!(state['show-from'] || state['show-within']);
  const design = DESIGNS[state.design];
  return {
    type,
    tag: TAGS[type],
    attributes: { ...design?.attributes, ...compact({ ...ATTRIBUTES[type](state), theme, lang }) },
    design,
    /** Colours, size and alignment, as the embed page and the shortcodes take them. */
    look: compact({ ...look, size, align: state.align }),
    /** The same, as CSS. */
    styles: compact({
      ...Object.fromEntries(Object.entries(look).map(([name, hex]) => [`--tickwell-${name}`, hex])),
      'font-size': size && `${size}px`,
      'max-width': design && '480px',
      // A block would not follow the alignment of the text around it.
      display: type === 'interval' && 'inline-block',
    }),
    heading,
    /** "Sale ends in" must not show without its timer. */
    headingEnds: !!heading && (!!expired || waits || state.end === 'hide'),
    /** It may take no room at first, so nothing stands in for it while the script loads. */
    waits,
    expired,
    /** A bar's words, and its button if it has one. */
    message: state['bar-message'],
    button: state['bar-button'] && { text: state['bar-button'], href: state['button-url'] },
    position: state.position,
    blocks: !!state.block,
  };
}

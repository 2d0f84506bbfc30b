// The builder's settings. A field's name is its query parameter, and `when` says if it applies.
import { day } from '../examples.js';
import { DESIGNS } from './designs.js';

const is =
  (...types) =>
  ({ type }) =>
    types.includes(type);
const toDate = ({ mode }) => mode === 'date';
const toLength = ({ mode }) => mode === 'duration';
/** A deadline of every day or week has a time and no date. A date would hold back the first one. */
const toTime = ({ repeat }) => ['daily', 'weekdays', 'weekly'].includes(repeat);
const hasZone = (state) => toDate(state) || state.mode === 'since' || state.type === 'trial';
const countsDown = (state) => toDate(state) || toLength(state);
const workAndRest = ({ type, preset }) => type === 'interval' && !preset;
const ownPhases = ({ preset }) => preset === 'phases';
const namesPhases = (state) => state.type === 'interval' && !ownPhases(state);
/** A ready-made design has its own look and words. */
const drawn =
  (...types) =>
  (state) =>
    is(...types)(state) && !state.design;
const hasColors = drawn('countdown', 'interval', 'trial');

/** The units that can be given other names. */
export const UNITS = ['days', 'hours', 'minutes', 'seconds'];

/** The languages that have a pack in dist/locales. */
export const LANGUAGE_PACKS = {
  ar: 'العربية',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
  it: 'Italiano',
  ja: '日本語',
  nl: 'Nederlands',
  pl: 'Polski',
  pt: 'Português',
  zh: '中文',
};

const ownZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
const zones = [...new Set(['UTC', ownZone, ...Intl.supportedValuesOf('timeZone')])].sort();

export const WEEKDAYS = {
  sun: 'Sunday',
  mon: 'Monday',
  tue: 'Tuesday',
  wed: 'Wednesday',
  thu: 'Thursday',
  fri: 'Friday',
  sat: 'Saturday',
};

const FIRST_PHASES = JSON.stringify([
  { label: 'Work', duration: '40s' },
  { label: 'Rest', duration: '20s', kind: 'rest' },
]);

/**
 * `pinned` marks a default that depends on the day or the device, so it always goes in the address.
 * `isAddress` marks a link that no element checks.
 * `open` lets a list take a value that it does not offer, since browsers name some zones differently.
 */
// prettier-ignore
export const GROUPS = {
  'Timer': [
    { name: 'type', label: 'Kind of timer', control: 'segments', initial: 'countdown',
      choices: { countdown: 'Countdown', bar: 'Sale bar', interval: 'Interval timer', trial: 'Trial banner' } },
    { name: 'design', label: 'Ready-made design', when: is('countdown'),
      choices: { '': 'None', ...Object.fromEntries(Object.entries(DESIGNS).map(([name, { title }]) => [name, title])) } },
  ],
  'Time': [
    { name: 'mode', label: 'What it counts', control: 'segments', initial: 'date', when: is('countdown', 'bar'),
      choices: { date: 'To a date', duration: 'For a length', since: 'Since a date' } },
    { name: 'repeat', label: 'Repeat', when: toDate,
      choices: { '': 'Never', daily: 'Every day', weekdays: 'On weekdays', weekly: 'Every week',
        monthly: 'Every month' } },
    { name: 'target', label: 'Ends at', control: 'datetime-local', initial: `${day(10)}T17:00`,
      pinned: true, required: true, when: (state) => state.type === 'trial' || (toDate(state) && !toTime(state)) },
    { name: 'since', label: 'Since', control: 'date', initial: day(-128), pinned: true, required: true,
      when: ({ mode }) => mode === 'since' },
    { name: 'weekday', label: 'Ends on', initial: 'fri', half: true, choices: WEEKDAYS, pinned: true,
      when: ({ repeat }) => repeat === 'weekly' },
    { name: 'time', label: 'Ends at', control: 'time', initial: '17:00', required: true, half: true, when: toTime },
    { name: 'timezone', label: 'Time zone', initial: ownZone, pinned: true, open: true, when: hasZone,
      choices: { visitor: 'Each visitor’s own',
        ...Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll('_', ' ')])) } },
    { name: 'except', label: 'Days to skip', placeholder: 'None', when: ({ repeat }) => repeat,
      help: 'Such as 2030-12-25, 2030-12-31/2031-01-02' },
    { name: 'duration', label: 'Length', initial: '15m', required: true, half: true, when: toLength,
      help: 'Such as 90s or 1h 30m' },
    { name: 'restart-after', label: 'Start again after', placeholder: 'Never', half: true, when: toLength },
    { name: 'when-seen', label: 'Start when first seen, as in a pop-up', control: 'checkbox', when: toLength },
    { name: 'preset', label: 'Plan', when: is('interval'),
      choices: { '': 'Work and rest', phases: 'My own phases', tabata: 'Tabata', hiit: 'HIIT', emom: 'EMOM', boxing: 'Boxing',
        pomodoro: 'Pomodoro' } },
    { name: 'phases', label: 'Phases of a round', control: 'phases', initial: FIRST_PHASES, when: ownPhases },
    { name: 'work', label: 'Work', initial: '40s', required: true, half: true, when: workAndRest },
    { name: 'rest', label: 'Rest', initial: '20s', half: true, when: workAndRest },
    { name: 'rounds', label: 'Rounds', initial: '8', half: true,
      when: (state) => workAndRest(state) || ownPhases(state) },
    { name: 'prepare', label: 'Get ready', placeholder: 'None', half: true, when: is('interval') },
    { name: 'auto-advance', label: 'Start by themselves', when: is('interval'),
      choices: { '': 'As the plan has it', true: 'Work and rest', rest: 'Only rests', work: 'Only work',
        false: 'Neither' } },
    { name: 'alarm', label: 'Keep ringing until someone answers', control: 'checkbox',
      when: (state) => state.type === 'interval' && state['auto-advance'] !== 'true' },
    { name: 'extend', label: 'Button that adds time', placeholder: 'None', when: is('interval'),
      help: 'Such as 5m' },
    { name: 'remember', label: 'Carry on after a reload', control: 'checkbox',
      when: (state) => toLength(state) || state.type === 'interval' },
    { name: 'persist', label: 'Name to remember it by', required: true, pinned: true,
      initial: `timer-${Math.random().toString(36).slice(2, 8)}`, when: ({ remember }) => remember,
      help: 'Timers with the same name share one run.' },
    { name: 'history', label: 'Show the last seven days', control: 'checkbox',
      when: ({ type, remember }) => type === 'interval' && remember },
    { name: 'day-starts', label: 'A day begins at', control: 'time', initial: '00:00', half: true,
      when: ({ history }) => history },
  ],
  'When it shows': [
    { name: 'show-from', label: 'Not before', control: 'datetime-local', when: toDate },
    { name: 'show-within', label: 'Only in the last', placeholder: 'Always', when: toDate, help: 'Such as 2h or 3d' },
  ],
  'Look': [
    { name: 'variant', label: 'Style', control: 'segments', initial: 'blocks', when: drawn('countdown'),
      choices: { blocks: 'Blocks', flip: 'Flip', digital: 'Digital', ring: 'Ring', text: 'Text' } },
    { name: 'bar-face', label: 'Style', control: 'segments', initial: 'blocks', when: is('bar'),
      choices: { blocks: 'Slim', flip: 'Flip', digital: 'Digital', text: 'Text' } },
    { name: 'face', label: 'Style', control: 'segments', initial: 'ring', when: is('interval'),
      choices: { ring: 'Ring', digital: 'Digital', text: 'Text' } },
    { name: 'units', label: 'Units', when: drawn('countdown', 'bar'),
      choices: { '': 'Days to seconds', 'days hours minutes': 'Days to minutes', days: 'Days',
        'weeks days hours minutes': 'Weeks to minutes', 'hours minutes seconds': 'Hours to seconds',
        'minutes seconds': 'Minutes and seconds', 'years months days': 'Years, months and days' } },
    { name: 'position', label: 'Position', control: 'segments', initial: 'top', when: is('bar', 'trial'),
      choices: { top: 'Top', bottom: 'Bottom' } },
    { name: 'theme', label: 'Theme', initial: 'light', half: true, when: hasColors,
      choices: { light: 'Light', dark: 'Dark', auto: 'As my page', system: 'As the device' } },
    { name: 'size', label: 'Size', control: 'range', initial: '16', min: 10, max: 40, half: true,
      when: drawn('countdown', 'interval') },
    { name: 'align', label: 'Alignment', control: 'segments', initial: 'center',
      choices: { left: 'Left', center: 'Centre', right: 'Right' }, when: drawn('countdown', 'interval') },
    { name: 'color', label: 'Text colour', control: 'color', swatch: '#191c22', half: true, when: hasColors },
    { name: 'background', label: 'Background', control: 'color', swatch: '#f3f4f6', half: true,
      when: (state) => hasColors(state) && state.variant !== 'text' },
    { name: 'accent', label: 'Accent', control: 'color', swatch: '#3451d1', half: true,
      when: ({ type, variant }) => type === 'interval' || type === 'trial' || variant === 'ring' },
    { name: 'bar-color', label: 'Colour', control: 'color', swatch: '#3451d1', half: true, when: is('bar') },
    { name: 'dismissible', label: 'Close button', control: 'checkbox', when: is('bar') },
    { name: 'trim', label: 'Hide leading zero units', control: 'checkbox', when: drawn('countdown', 'bar') },
    { name: 'settings', label: 'Visitors can change the plan', control: 'checkbox', when: is('interval') },
    { name: 'stats', label: 'Show totals', control: 'checkbox', when: is('interval') },
    { name: 'silent', label: 'No sound', control: 'checkbox', when: is('interval') },
  ],
  'Words': [
    { name: 'bar-message', label: 'Message', initial: 'Sale ends in', when: is('bar') },
    { name: 'bar-button', label: 'Button', initial: 'Shop now', placeholder: 'None', half: true, when: is('bar') },
    { name: 'button-url', label: 'Button’s address', initial: '/sale', required: true, half: true, isAddress: true,
      when: (state) => state['bar-button'] },
    { name: 'heading', label: 'Heading', placeholder: 'Sale ends in', when: drawn('countdown', 'interval') },
    { name: 'unit-display', label: 'Unit names', when: ({ variant, units }) =>
        variant && (units || !/text|ring/.test(variant)),
      choices: { '': 'Default', long: 'Long: minutes', short: 'Short: min', narrow: 'Narrow: m' } },
    ...UNITS.map((unit) => ({ name: `${unit}-name`, label: `Word for ${unit}`, placeholder: unit, half: true,
      when: (state) => 'unit-display' in state && (!state.units || state.units.includes(unit)) })),
    { name: 'work-name', label: 'Word for work', placeholder: 'Work', half: true, when: namesPhases },
    { name: 'rest-name', label: 'Word for rest', placeholder: 'Rest', half: true, when: namesPhases },
    { name: 'message', label: 'Message', placeholder: '{time} left in your free trial', when: is('trial'),
      help: '{time} becomes the time left.' },
    { name: 'button', label: 'Button', placeholder: 'Upgrade', half: true, when: is('trial') },
    { name: 'upgrade-url', label: 'Button’s address', initial: '/upgrade', required: true, half: true,
      when: is('trial') },
    { name: 'lang', label: 'Language', choices: { '': 'Same as my page', en: 'English', ...LANGUAGE_PACKS },
      help: 'An iframe or a link cannot see your page, so choose one for those.' },
  ],
  'At the end': [
    { name: 'end', label: 'Action', when: (state) => state.type === 'countdown' && countsDown(state),
      choices: { '': 'Stay on the page', hide: 'Hide the countdown', redirect: 'Go to another page' } },
    { name: 'redirect-url', label: 'Address to go to', placeholder: '/sale-ended', required: true,
      when: ({ end }) => end === 'redirect' },
    { name: 'expired', label: 'Closing words', placeholder: 'This offer has ended',
      when: (state) => countsDown(state) && !state.design && state.end !== 'hide' },
    { name: 'block', label: 'Cover the app when the trial ends', control: 'checkbox', when: is('trial') },
  ],
};

export const FIELDS = Object.values(GROUPS).flat();

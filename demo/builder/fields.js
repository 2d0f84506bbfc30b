// The builder's settings. A field's name is its query parameter, and `when` says if it applies.

const is =
  (...types) =>
  ({ type }) =>
    types.includes(type);
const toDate = ({ type, mode }) => type === 'countdown' && mode === 'date';
const toLength = ({ type, mode }) => type === 'countdown' && mode === 'duration';
const hasDate = (state) => toDate(state) || state.type === 'trial';
const ownPlan = ({ type, preset }) => type === 'interval' && !preset;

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
const inTenDays = new Date(Date.now() + 10 * 24 * 60 * 60 * 1000).toISOString().slice(0, 10);

/**
 * `pinned` marks a default that depends on the day or the device, so it always goes in the address.
 * `open` lets a list take a value that it does not offer, since browsers name some zones differently.
 */
// prettier-ignore
export const GROUPS = {
  'Timer': [
    { name: 'type', label: 'Kind of timer', control: 'segments', initial: 'countdown',
      choices: { countdown: 'Countdown', interval: 'Interval timer', trial: 'Trial banner' } },
  ],
  'Time': [
    { name: 'mode', label: 'Count down', control: 'segments', initial: 'date', when: is('countdown'),
      choices: { date: 'To a date', duration: 'A length of time' } },
    { name: 'target', label: 'Ends at', control: 'datetime-local', initial: `${inTenDays}T17:00`,
      pinned: true, required: true, when: hasDate },
    { name: 'timezone', label: 'Time zone', initial: ownZone, pinned: true, open: true, when: hasDate,
      choices: { visitor: 'Each visitor’s own',
        ...Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll('_', ' ')])) } },
    { name: 'repeat', label: 'Repeat', when: toDate,
      choices: { '': 'Never', daily: 'Every day', weekdays: 'On weekdays', weekly: 'Every week',
        monthly: 'Every month' } },
    { name: 'duration', label: 'Length', initial: '15m', required: true, half: true, when: toLength,
      help: 'Such as 90s or 1h 30m' },
    { name: 'restart-after', label: 'Start again after', placeholder: 'Never', half: true, when: toLength },
    { name: 'preset', label: 'Plan', when: is('interval'),
      choices: { '': 'My own', tabata: 'Tabata', hiit: 'HIIT', emom: 'EMOM', boxing: 'Boxing',
        pomodoro: 'Pomodoro' } },
    { name: 'work', label: 'Work', initial: '40s', required: true, half: true, when: ownPlan },
    { name: 'rest', label: 'Rest', initial: '20s', half: true, when: ownPlan },
    { name: 'rounds', label: 'Rounds', initial: '8', half: true, when: ownPlan },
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
  ],
  'Look': [
    { name: 'variant', label: 'Style', control: 'segments', initial: 'blocks', when: is('countdown'),
      choices: { blocks: 'Blocks', flip: 'Flip', digital: 'Digital', ring: 'Ring', text: 'Text' } },
    { name: 'face', label: 'Style', control: 'segments', initial: 'ring', when: is('interval'),
      choices: { ring: 'Ring', digital: 'Digital', text: 'Text' } },
    { name: 'units', label: 'Units', when: is('countdown'),
      choices: { '': 'Days to seconds', 'days hours minutes': 'Days to minutes', days: 'Days',
        'weeks days hours minutes': 'Weeks to minutes', 'hours minutes seconds': 'Hours to seconds',
        'minutes seconds': 'Minutes and seconds' } },
    { name: 'position', label: 'Position', control: 'segments', initial: 'top', when: is('trial'),
      choices: { top: 'Top', bottom: 'Bottom' } },
    { name: 'theme', label: 'Theme', initial: 'light', half: true,
      choices: { light: 'Light', dark: 'Dark', auto: 'As my page', system: 'As the device' } },
    { name: 'size', label: 'Size', control: 'range', initial: '16', min: 10, max: 40, half: true,
      when: is('countdown', 'interval') },
    { name: 'align', label: 'Alignment', control: 'segments', initial: 'center',
      choices: { left: 'Left', center: 'Centre', right: 'Right' }, when: is('countdown', 'interval') },
    { name: 'color', label: 'Text colour', control: 'color', swatch: '#191c22', half: true },
    { name: 'background', label: 'Background', control: 'color', swatch: '#f3f4f6', half: true,
      when: ({ variant }) => variant !== 'text' },
    { name: 'accent', label: 'Accent', control: 'color', swatch: '#3451d1', half: true,
      when: ({ type, variant }) => type !== 'countdown' || variant === 'ring' },
    { name: 'trim', label: 'Hide leading zero units', control: 'checkbox', when: is('countdown') },
    { name: 'settings', label: 'Visitors can change the plan', control: 'checkbox', when: is('interval') },
    { name: 'stats', label: 'Show totals', control: 'checkbox', when: is('interval') },
    { name: 'silent', label: 'No sound', control: 'checkbox', when: is('interval') },
  ],
  'Words': [
    { name: 'heading', label: 'Heading', placeholder: 'Sale ends in', when: is('countdown', 'interval') },
    { name: 'unit-display', label: 'Unit names', when: ({ type, variant, units }) =>
        type === 'countdown' && (units || !/text|ring/.test(variant)),
      choices: { '': 'Default', long: 'Long: minutes', short: 'Short: min', narrow: 'Narrow: m' } },
    ...UNITS.map((unit) => ({ name: `${unit}-name`, label: `Word for ${unit}`, placeholder: unit, half: true,
      when: (state) => 'unit-display' in state && (!state.units || state.units.includes(unit)) })),
    { name: 'work-name', label: 'Word for work', placeholder: 'Work', half: true, when: is('interval') },
    { name: 'rest-name', label: 'Word for rest', placeholder: 'Rest', half: true, when: is('interval') },
    { name: 'message', label: 'Message', placeholder: '{time} left in your free trial', when: is('trial'),
      help: '{time} becomes the time left.' },
    { name: 'button', label: 'Button', placeholder: 'Upgrade', half: true, when: is('trial') },
    { name: 'upgrade-url', label: 'Button’s address', initial: '/upgrade', required: true, half: true,
      when: is('trial') },
    { name: 'lang', label: 'Language', choices: { '': 'Same as my page', en: 'English', ...LANGUAGE_PACKS },
      help: 'An iframe or a link cannot see your page, so choose one for those.' },
  ],
  'At the end': [
    { name: 'end', label: 'Action', when: is('countdown'),
      choices: { '': 'Stay on the page', hide: 'Hide the countdown', redirect: 'Go to another page' } },
    { name: 'redirect-url', label: 'Address to go to', placeholder: '/sale-ended', required: true,
      when: ({ end }) => end === 'redirect' },
    { name: 'expired', label: 'Closing words', placeholder: 'This offer has ended',
      when: ({ type, end }) => type === 'countdown' && end !== 'hide' },
    { name: 'block', label: 'Cover the app when the trial ends', control: 'checkbox', when: is('trial') },
  ],
};

export const FIELDS = Object.values(GROUPS).flat();

import { lengthHelp, panel, select, text, toggle, undoKses, when } from './controls.js';
import { colors, commonLook, style } from './look.js';
import { newStorageKey } from './storage-key.js';
import { __, date, site, sprintf } from './wordpress.js';

function readLabels(json) {
  try {
    return { ...JSON.parse(undoKses(json)) };
  } catch {
    return {};
  }
}

/** One unit's entry in `labels`, which is JSON as in the element. */
const unitLabel =
  ([unit, label]) =>
  ({ attributes, setAttributes }) => {
    const labels = readLabels(attributes.labels);
    return text(
      unit,
      label,
    )({
      attributes: labels,
      setAttributes(changed) {
        const json = JSON.stringify({ ...labels, ...changed });
        setAttributes({ labels: json === '{}' ? undefined : json });
      },
    });
  };

const toDate = ({ mode }) => mode === 'date';
const toLength = ({ mode }) => mode === 'duration';
const zones = ['UTC', ...Intl.supportedValuesOf('timeZone')];

const panels = [
  panel(__('Time', 'tickwell'), [
    select('mode', __('Count down', 'tickwell'), {
      date: __('To a date', 'tickwell'),
      duration: __('A length of time', 'tickwell'),
    }),
    when(toDate, text('target', __('Ends at', 'tickwell'), { type: 'datetime-local' })),
    when(
      toDate,
      select('timezone', __('Time zone', 'tickwell'), {
        /* translators: %s: a time zone. */
        '': sprintf(__('The site’s (%s)', 'tickwell'), site.timezone),
        visitor: __('Each visitor’s own', 'tickwell'),
        ...Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll('_', ' ')])),
      }),
    ),
    when(
      toDate,
      select('repeat', __('Repeat', 'tickwell'), {
        '': __('Never', 'tickwell'),
        daily: __('Every day', 'tickwell'),
        weekdays: __('On weekdays', 'tickwell'),
        weekly: __('Every week', 'tickwell'),
        monthly: __('Every month', 'tickwell'),
      }),
    ),
    when(toLength, text('duration', __('Length', 'tickwell'), lengthHelp)),
    when(
      toLength,
      toggle('persist', __('Remember each visitor', 'tickwell'), {
        help: __('The countdown carries on after a reload.', 'tickwell'),
        on: newStorageKey,
      }),
    ),
    when(toLength, text('restartAfter', __('Start again after', 'tickwell'), lengthHelp)),
    when(toLength, toggle('controls', __('Pause and reset buttons', 'tickwell'))),
  ]),
  panel(__('At the end', 'tickwell'), [
    select('expireAction', __('Action', 'tickwell'), {
      '': __('Stay on the page', 'tickwell'),
      hide: __('Hide the countdown', 'tickwell'),
      redirect: __('Go to another page', 'tickwell'),
    }),
    when(
      ({ expireAction }) => expireAction === 'redirect',
      text('redirectUrl', __('Address', 'tickwell'), {
        help: __(
          'It never runs in the editor. A post by an Author or Contributor can go only to pages of this site.',
          'tickwell',
        ),
      }),
    ),
    when(
      ({ expireAction }) => expireAction !== 'hide',
      text('expired', __('Closing words', 'tickwell')),
    ),
  ]),
  panel(__('Look', 'tickwell'), [
    ...style(
      {
        '': __('Blocks', 'tickwell'),
        flip: __('Flip cards', 'tickwell'),
        digital: __('Digital', 'tickwell'),
        ring: __('Ring', 'tickwell'),
        text: __('Text', 'tickwell'),
      },
      '<b data-timer="days">--</b> <span data-timer="days-label"></span>\n' +
        '<b data-timer="hours">--</b>:<b data-timer="minutes">--</b>:<b data-timer="seconds">--</b>',
    ),
    select('units', __('Units', 'tickwell'), {
      '': __('Days to seconds', 'tickwell'),
      'days hours minutes': __('Days to minutes', 'tickwell'),
      days: __('Days', 'tickwell'),
      'weeks days hours minutes': __('Weeks to minutes', 'tickwell'),
      'hours minutes seconds': __('Hours to seconds', 'tickwell'),
      'minutes seconds': __('Minutes and seconds', 'tickwell'),
    }),
    when(
      ({ variant }) => variant === 'text' || variant === 'ring',
      text('format', __('Format', 'tickwell'), { placeholder: 'HH:MM:SS' }),
    ),
    toggle('trim', __('Hide leading zero units', 'tickwell')),
    toggle('dismissible', __('Close button', 'tickwell')),
    ...commonLook,
  ]),
  when(
    ({ variant }) => variant !== 'text' && variant !== 'ring',
    panel(__('Names of units', 'tickwell'), [
      select('unitDisplay', __('Length of names', 'tickwell'), {
        '': __('Long', 'tickwell'),
        short: __('Short', 'tickwell'),
        narrow: __('Narrow', 'tickwell'),
      }),
      ...Object.entries({
        days: __('Name for days', 'tickwell'),
        hours: __('Name for hours', 'tickwell'),
        minutes: __('Name for minutes', 'tickwell'),
        seconds: __('Name for seconds', 'tickwell'),
      }).map(unitLabel),
    ]),
  ),
  colors,
];

const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

export const countdown = {
  name: 'tickwell/countdown',
  tag: 'countdown-timer',
  panels,
  initial: { target: date.date('Y-m-d\\TH:00', Date.now() + WEEK_MS), duration: '15m' },
  missing: (attributes) =>
    (!attributes[toDate(attributes) ? 'target' : 'duration'] &&
      __('Choose when it ends.', 'tickwell')) ||
    (attributes.expireAction === 'redirect' &&
      !attributes.redirectUrl &&
      __('Give the address to go to at the end.', 'tickwell')),
};

// The settings of what a countdown counts, when it shows, and what it does at the end.
import { lengthHelp, panel, select, text, toggle, when } from './controls.js';
import { newStorageKey } from './storage-key.js';
import { __, date, site, sprintf } from './wordpress.js';

const toDate = ({ mode }) => mode === 'date';
const toLength = ({ mode }) => mode === 'duration';
const fromDate = ({ mode }) => mode === 'since';
const zones = ['UTC', ...Intl.supportedValuesOf('timeZone')];

const DAY_MS = 24 * 60 * 60 * 1000;

/** A date in the future holds back the first deadline, so choosing to repeat brings it forward. */
function broughtForward(target = '', repeats) {
  const stepMs = { daily: DAY_MS, weekdays: DAY_MS, weekly: 7 * DAY_MS }[repeats];
  const dayMs = new Date(target.slice(0, 10)).getTime();
  const aheadMs = dayMs - new Date(date.date('Y-m-d', Date.now())).getTime();
  if (!stepMs || !(aheadMs > 0)) return {};
  const day = new Date(dayMs - Math.ceil(aheadMs / stepMs) * stepMs).toISOString().slice(0, 10);
  return { target: day + target.slice(10) };
}

const repeat = (props) =>
  select('repeat', __('Repeat', 'tickwell'), {
    '': __('Never', 'tickwell'),
    daily: __('Every day', 'tickwell'),
    weekdays: __('On weekdays', 'tickwell'),
    weekly: __('Every week', 'tickwell'),
    monthly: __('Every month', 'tickwell'),
  })({
    ...props,
    setAttributes: (chosen) =>
      props.setAttributes({ ...chosen, ...broughtForward(props.attributes.target, chosen.repeat) }),
  });

/** `endings` names what can happen at the end, apart from going to another page. */
export const timePanels = (endings) => [
  panel(__('Time', 'tickwell'), [
    select('mode', __('Count', 'tickwell'), {
      date: __('To a date', 'tickwell'),
      duration: __('A length of time', 'tickwell'),
      since: __('Up from a date', 'tickwell'),
    }),
    when(toDate, text('target', __('Ends at', 'tickwell'), { type: 'datetime-local' })),
    when(fromDate, text('since', __('Since', 'tickwell'), { type: 'datetime-local' })),
    when(
      (attributes) => !toLength(attributes),
      select('timezone', __('Time zone', 'tickwell'), {
        /* translators: %s: a time zone. */
        '': sprintf(__('The site’s (%s)', 'tickwell'), site.timezone),
        visitor: __('Each visitor’s own', 'tickwell'),
        ...Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll('_', ' ')])),
      }),
    ),
    when(toDate, repeat),
    when(
      (attributes) => toDate(attributes) && attributes.repeat,
      text('except', __('Days to skip', 'tickwell'), {
        help: __('Such as 2030-12-25, 2030-12-31/2031-01-02.', 'tickwell'),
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
    when(
      toLength,
      toggle('autostart', __('Start when first seen', 'tickwell'), {
        help: __('For a timer in a pop-up, or far down the page.', 'tickwell'),
        on: () => 'visible',
      }),
    ),
    when(toLength, text('restartAfter', __('Start again after', 'tickwell'), lengthHelp)),
    when(toLength, toggle('controls', __('Pause and reset buttons', 'tickwell'))),
  ]),
  when(
    toDate,
    panel(__('When it shows', 'tickwell'), [
      text('showFrom', __('Not before', 'tickwell'), { type: 'datetime-local' }),
      text('showWithin', __('Only in the last', 'tickwell'), {
        help: __('Such as 2h or 3d. In the editor it always shows.', 'tickwell'),
      }),
    ]),
  ),
  when(
    (attributes) => !fromDate(attributes),
    panel(__('At the end', 'tickwell'), [
      select('expireAction', __('Action', 'tickwell'), {
        ...endings,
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
  ),
];

export const initialTime = {
  target: date.date('Y-m-d\\TH:00', Date.now() + 7 * DAY_MS),
  duration: '15m',
};

/** What is still to be filled in. */
export function missingTime(attributes) {
  if (fromDate(attributes))
    return !attributes.since && __('Choose the date to count from.', 'tickwell');
  if (!attributes[toDate(attributes) ? 'target' : 'duration'])
    return __('Choose when it ends.', 'tickwell');
  return (
    attributes.expireAction === 'redirect' &&
    !attributes.redirectUrl &&
    __('Give the address to go to at the end.', 'tickwell')
  );
}

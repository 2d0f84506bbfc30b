import { panel, select, text, toggle, undoKses, when } from './controls.js';
import { colors, commonLook, style } from './look.js';
import { initialTime, missingTime, timePanels } from './time.js';
import { __ } from './wordpress.js';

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

const panels = [
  ...timePanels({
    '': __('Stay on the page', 'tickwell'),
    hide: __('Hide the countdown', 'tickwell'),
  }),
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
      'years months days': __('Years, months and days', 'tickwell'),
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

export const countdown = {
  name: 'tickwell/countdown',
  tag: 'countdown-timer',
  panels,
  initial: initialTime,
  missing: missingTime,
};

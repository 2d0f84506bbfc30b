import { panel, select, text, toggle, when } from './controls.js';
import { colorPanel, language } from './look.js';
import { initialTime, missingTime, timePanels } from './time.js';
import { __ } from './wordpress.js';

const panels = [
  panel(__('Words', 'tickwell'), [
    text('message', __('Message', 'tickwell')),
    text('button', __('Button', 'tickwell')),
    when(
      ({ button }) => button,
      text('buttonUrl', __('Button’s address', 'tickwell'), { placeholder: '/sale' }),
    ),
  ]),
  ...timePanels({ '': __('Leave, or show the closing words', 'tickwell') }),
  panel(__('Look', 'tickwell'), [
    select('position', __('Position', 'tickwell'), {
      '': __('Top of the page', 'tickwell'),
      bottom: __('Bottom of the page', 'tickwell'),
      inline: __('Here in the content', 'tickwell'),
    }),
    select('variant', __('Style', 'tickwell'), {
      '': __('Slim', 'tickwell'),
      flip: __('Flip cards', 'tickwell'),
      digital: __('Digital', 'tickwell'),
      text: __('Text', 'tickwell'),
    }),
    toggle('trim', __('Hide leading zero units', 'tickwell')),
    toggle('dismissible', __('Close button', 'tickwell')),
    language,
  ]),
  colorPanel({ accent: __('Bar', 'tickwell') }),
];

export const countdownBar = {
  name: 'tickwell/countdown-bar',
  tag: 'countdown-bar',
  panels,
  initial: { ...initialTime, message: __('Sale ends in', 'tickwell'), dismissible: true },
  missing: (attributes) =>
    missingTime(attributes) ||
    (attributes.button && !attributes.buttonUrl && __('Give the button’s address.', 'tickwell')),
};

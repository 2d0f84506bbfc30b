// The settings of how a timer looks, which the blocks share.
import { select, SPACING, SPACING_AND_HEIGHT, text, when } from './controls.js';
import { __, h, PanelColorSettings, RangeControl, site, TextareaControl } from './wordpress.js';

const size = ({ attributes, setAttributes }) =>
  h(RangeControl, {
    ...SPACING_AND_HEIGHT,
    key: 'size',
    label: __('Size', 'tickwell'),
    value: attributes.size,
    initialPosition: 16,
    min: 8,
    max: 48,
    allowReset: true,
    onChange: (value) => setAttributes({ size: value }),
  });

const isCustom = ({ variant }) => variant === 'custom';

/** The styles to choose from. "Your own markup" starts from `example`, so that it shows a timer. */
export const style = (choices, example) => [
  (props) =>
    select('variant', __('Style', 'tickwell'), {
      ...choices,
      custom: __('Your own markup', 'tickwell'),
    })({
      ...props,
      setAttributes: (chosen) =>
        props.setAttributes(
          isCustom(chosen) ? { ...chosen, markup: props.attributes.markup ?? example } : chosen,
        ),
    }),
  when(isCustom, ({ attributes, setAttributes }) =>
    h(TextareaControl, {
      ...SPACING,
      key: 'markup',
      label: __('Markup', 'tickwell'),
      help: __(
        'HTML. The text of each element with a data-timer attribute is kept current.',
        'tickwell',
      ),
      rows: 8,
      value: attributes.markup ?? '',
      onChange: (markup) => setAttributes({ markup: markup || undefined }),
    }),
  ),
];

/** `labels` names each colour setting. */
export const colorPanel =
  (labels) =>
  ({ attributes, setAttributes }) =>
    h(
      PanelColorSettings,
      {
        key: 'colors',
        title: __('Color', 'tickwell'),
        colorSettings: Object.entries(labels).map(([name, label]) => ({
          label,
          value: attributes[name],
          onChange: (value) => setAttributes({ [name]: value }),
        })),
      },
      h(
        'p',
        { style: { gridColumn: '1 / -1' } },
        __('One color is enough. The others are chosen to be readable with it.', 'tickwell'),
      ),
    );

export const colors = colorPanel({
  background: __('Background', 'tickwell'),
  color: __('Digits', 'tickwell'),
  accent: __('Ring and buttons', 'tickwell'),
});

export const language = text('lang', __('Language', 'tickwell'), {
  placeholder: site.language,
  help: __('A code such as de or pt-BR. The default is the site’s.', 'tickwell'),
});

export const commonLook = [
  select('theme', __('Theme', 'tickwell'), {
    '': __('Follow the page', 'tickwell'),
    system: __('Follow the visitor’s system', 'tickwell'),
    light: __('Light', 'tickwell'),
    dark: __('Dark', 'tickwell'),
  }),
  size,
  language,
  text('fallback', __('Text without JavaScript', 'tickwell')),
];

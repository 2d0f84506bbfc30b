// The sidebar's parts. Each turns a block's props into a control, and a cleared one leaves no attribute.
import { __, h, PanelBody, SelectControl, TextControl, ToggleControl } from './wordpress.js';

/** kses stores an author's "&" as "&amp;". A full decoder would also turn "?a&copy" into "?a©". */
export const undoKses = (text) =>
  text.replace(/&(amp|lt|gt);/g, (_, name) => ({ amp: '&', lt: '<', gt: '>' })[name]);

// The editor warns of each control that does not ask for its newer spacing and height.
export const SPACING = { __nextHasNoMarginBottom: true };
export const SPACING_AND_HEIGHT = { ...SPACING, __next40pxDefaultSize: true };

const field =
  (Control, name, label, extra) =>
  ({ attributes, setAttributes }) =>
    h(Control, {
      ...SPACING_AND_HEIGHT,
      key: name,
      label,
      value: undoKses(String(attributes[name] ?? '')),
      onChange: (value) => setAttributes({ [name]: value || undefined }),
      ...extra,
    });

export const text = (name, label, extra) => field(TextControl, name, label, extra);

export const select = (name, label, choices) =>
  field(SelectControl, name, label, {
    options: Object.entries(choices).map(([value, label]) => ({ value, label })),
  });

export const toggle =
  (name, label, { help, on = () => true, byDefault = false } = {}) =>
  ({ attributes, setAttributes }) =>
    h(ToggleControl, {
      ...SPACING,
      key: name,
      label,
      help,
      checked: !!(attributes[name] ?? byDefault),
      onChange: (checked) =>
        setAttributes({ [name]: checked === byDefault ? undefined : checked && on() }),
    });

export const when = (test, control) => (props) => test(props.attributes) && control(props);

export const panel = (title, fields) => (props) =>
  h(
    PanelBody,
    { key: title, title },
    fields.map((control) => control(props)),
  );

export const lengthHelp = { help: __('Such as 90s, 15m or 1h 30m.', 'tickwell') };

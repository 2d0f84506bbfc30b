// Registers the blocks. scripts/build-wordpress.js joins this folder into the plugin's editor.js.
import { countdown } from './countdown.js';
import { countdownBar } from './countdown-bar.js';
import { intervalTimer } from './interval-timer.js';
import { Preview } from './preview.js';
import { useOwnStorageKey } from './storage-key.js';
import {
  AlignmentControl,
  BlockControls,
  blocks,
  h,
  InspectorControls,
  site,
  useBlockProps,
} from './wordpress.js';

function register({ name, tag, panels, missing, initial }) {
  function Edit(props) {
    useOwnStorageKey(props);
    return h(
      'div',
      useBlockProps(),
      // A bar has no alignment.
      site.settings[name].includes('textAlign') &&
        h(
          BlockControls,
          { group: 'block' },
          h(AlignmentControl, {
            value: props.attributes.textAlign,
            onChange: (textAlign) => props.setAttributes({ textAlign }),
          }),
        ),
      h(
        InspectorControls,
        null,
        panels.map((each) => each(props)),
      ),
      h(Preview, { name, attributes: props.attributes, tag, missing }),
    );
  }
  blocks.registerBlockType(name, {
    // As a variation these are saved with the block. A default would not be, and could drift.
    variations: [{ name: 'default', isDefault: true, scope: ['inserter'], attributes: initial }],
    edit: Edit,
    save: () => null,
  });
}

[countdown, countdownBar, intervalTimer].forEach(register);

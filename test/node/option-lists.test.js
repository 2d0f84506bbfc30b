// The lists of options that cannot be generated, since each has words of its own, against the manifest.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { FIELDS } from '../../demo/builder/fields.js';
import { readState } from '../../demo/builder/state.js';
import { describeTimer } from '../../demo/builder/timer.js';
import { NOT_IN_A_FRAME } from '../../scripts/generate/option-lists.js';

const read = (file) => readFileSync(file, 'utf8');
const elements = JSON.parse(read('custom-elements.json')).modules.flatMap(
  (each) => each.declarations,
);
const { tags } = JSON.parse(read('editors/vscode.html-data.json'));

/** An element's option, by its attribute or its property: its default, and its choices if it has some. */
function optionOf(tag, name) {
  const { members } = elements.find(({ tagName }) => tagName === tag);
  const member = members.find(
    (each) => each.attribute && [each.attribute, each.name].includes(name),
  );
  if (!member) return;
  const { values } = tags
    .find((each) => each.name === tag)
    .attributes.find((each) => each.name === member.attribute);
  return {
    byDefault: member.default?.replace(/['"`]/g, ''),
    choices: values?.map((each) => each.name),
  };
}

function assertAllowed(tag, name, value) {
  const option = optionOf(tag, name);
  assert.ok(option, `<${tag}> has no option "${name}"`);
  if (option.choices) assert.ok(option.choices.includes(value), `${name}="${value}" on <${tag}>`);
}

describe('the embed page', () => {
  const timers = elements.filter(({ tagName }) => tagName.endsWith('-timer'));
  const names = timers.flatMap(({ attributes }) => attributes.map(({ name }) => name));

  it('takes no attribute that is named as a URL', () => {
    const urls = names.filter((name) => /url|href|src/.test(name));
    assert.deepEqual(
      urls.filter((name) => !NOT_IN_A_FRAME.includes(name)),
      [],
    );
  });

  it('leaves out real attributes, which the manual names', () => {
    const [, sentence] = /A frame has no use for([^.]*)/.exec(read('docs/cms.md'));
    assert.deepEqual(sentence.match(/(?<=`)[\w-]+(?=`)/g).sort(), NOT_IN_A_FRAME.toSorted());
    assert.deepEqual(
      NOT_IN_A_FRAME.filter((name) => !names.includes(name)),
      [],
    );
  });
});

describe('the builder', () => {
  /** Every field that applies, filled in. `chosen` overrides some. */
  const filled = (chosen) =>
    readState(({ name, initial, choices, control }) => {
      const sample = control === 'checkbox' ? 'on' : choices ? '' : '1';
      return chosen[name] ?? initial ?? sample;
    });
  const fieldNamed = (wanted) => FIELDS.find(({ name }) => name === wanted);

  for (const type of Object.keys(fieldNamed('type').choices)) {
    it(`writes only attributes and choices that exist, as ${type}`, () => {
      for (const field of FIELDS.filter(({ choices, open }) => choices && !open)) {
        for (const choice of Object.keys(field.choices)) {
          const { tag, attributes } = describeTimer(filled({ [field.name]: choice, type }));
          for (const [name, value] of Object.entries(attributes)) {
            if (name !== 'lang') assertAllowed(tag, name, value);
          }
        }
      }
    });
  }

  it('offers every variant and preset, and starts from the default variant', () => {
    for (const [field, tag, name] of [
      ['variant', 'countdown-timer', 'variant'],
      ['face', 'interval-timer', 'variant'],
      ['preset', 'interval-timer', 'preset'],
    ]) {
      const { choices, initial } = fieldNamed(field);
      const option = optionOf(tag, name);
      const missing = option.choices.filter((each) => each !== 'custom' && !(each in choices));
      assert.deepEqual([missing, initial], [[], option.byDefault]);
    }
  });
});

describe('the blocks’ sidebars', async () => {
  const controls = [];
  const anyName = new Proxy({}, { get: (_, name) => name });
  globalThis.tickwellEditor = {};
  globalThis.wp = {
    blockEditor: anyName,
    components: anyName,
    element: { createElement: (_, props) => controls.push(props) },
    i18n: { __: String, sprintf: String },
    date: { date: String },
  };
  const blocks = {
    ...(await import('../../wordpress/editor/countdown.js')),
    ...(await import('../../wordpress/editor/countdown-bar.js')),
    ...(await import('../../wordpress/editor/interval-timer.js')),
  };

  /** Works every control, and every control that a choice reveals. Gives each `[name, value]` that is set. */
  function everySetting(panels) {
    const settings = new Map();
    const states = [{ mode: 'date' }];
    for (const attributes of states) {
      const setAttributes = (changes) => {
        for (const setting of Object.entries(changes)) {
          if (setting[1] === undefined || settings.has(String(setting))) continue;
          settings.set(String(setting), setting);
          if (!['timezone', 'persist', 'labels'].includes(setting[0]))
            states.push({ ...attributes, ...changes });
        }
      };
      panels.forEach((panel) => panel({ attributes, setAttributes }));
      for (const control of controls.splice(0).flatMap((each) => each.colorSettings ?? each)) {
        const typed = 'checked' in control ? !control.checked : '1';
        for (const { value } of control.options ?? [{ value: typed }]) control.onChange?.(value);
      }
    }
    return [...settings.values()];
  }

  for (const { name, tag, panels } of Object.values(blocks)) {
    it(`${name} sets only attributes and choices that exist`, () => {
      const block = JSON.parse(read(`wordpress/${name.replace('/', '/blocks/')}/block.json`));
      const settings = everySetting(panels);
      assert.ok(settings.some(([setting]) => setting === 'persist'));
      for (const [setting, value] of settings) {
        assert.ok(setting in block.attributes, setting);
        if (optionOf(tag, setting)) assertAllowed(tag, setting, value);
      }
    });
  }
});

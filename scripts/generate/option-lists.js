// The lists of options that the interval engine, the embed page and the WordPress plugin accept, from the manifest.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const NOTICE = 'Generated from the elements by "npm run generate". Do not edit.';

/** The attributes that the embed page does not take from its address. */
export const NOT_IN_A_FRAME = [
  // Anyone can write the address, so it holds no URL.
  'redirect-url',
  // The page around the frame hears no event, and has its own title and permissions.
  ...['milestones', 'elapsed-milestones', 'tab-title', 'notify'],
  // A frame would stay behind, empty.
  ...['dismissible', 'dismiss-for'],
];

const text = { type: 'string' };
/** As in a shortcode, an option may be any plain value, and the element checks it. */
const anyValue = { type: ['string', 'number', 'boolean'] };

/** The settings of a block that the plugin itself acts on. */
const LOOK = {
  accent: text,
  color: text,
  background: text,
  lang: text,
  fallback: text,
  size: { type: 'number' },
};
const IN_CONTENT = { ...LOOK, markup: text, textAlign: text };
const COUNTS = {
  mode: { type: 'string', enum: ['date', 'duration', 'since'], default: 'date' },
  expired: text,
};

/** Each block's folder, with its element and its own settings. */
const BLOCKS = {
  countdown: ['countdown-timer', { ...COUNTS, ...IN_CONTENT }],
  'countdown-bar': [
    'countdown-bar',
    { ...COUNTS, ...LOOK, message: text, button: text, buttonUrl: text },
  ],
  'interval-timer': ['interval-timer', IN_CONTENT],
};

/** The public members of the interface `IntervalsOptions`. */
function engineOptions() {
  const file = 'src/engines/intervals/options.ts';
  const program = ts.createProgram([file], {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const options = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
    .find(({ name }) => name === 'IntervalsOptions');
  return checker
    .getDeclaredTypeOfSymbol(options)
    .getProperties()
    .filter((member) => !member.getJsDocTags().some(({ name }) => name === 'internal'))
    .map(({ name }) => name);
}

function engineList(attributesOf) {
  const ofEngine = engineOptions();
  const passed = attributesOf('interval-timer')
    .map(({ fieldName }) => fieldName)
    // The element reads `messages` itself, since it has words of its own.
    .filter((name) => name !== 'messages' && ofEngine.includes(name));
  const others = ofEngine.filter((name) => !passed.includes(name));
  return `// ${NOTICE}

    /** The options that the element takes as attributes, and passes on unchanged. */
    export const PASSED_OPTIONS = '${passed.join(' ')}';

    /** The engine's other options. */
    export const OTHER_OPTIONS = '${others.join(' ')}';`;
}

function embedList(attributesOf) {
  const namesOf = (tag) =>
    attributesOf(tag)
      .map(({ name }) => name)
      // The page reads `theme` itself.
      .filter((name) => name !== 'theme' && !NOT_IN_A_FRAME.includes(name));
  const lists = { countdown: namesOf('countdown-timer'), interval: namesOf('interval-timer') };
  return `// ${NOTICE}

    /** The parameters that become the element's attributes. None of them takes a URL. */
    export const ATTRIBUTES = ${JSON.stringify(lists)};`;
}

function phpList(attributesOf) {
  const lists = Object.values(BLOCKS).map(([tag]) => {
    const names = [...attributesOf(tag).map(({ name }) => name), 'lang'];
    return `\t'${tag}' => array(\n${names.map((name) => `\t\t'${name}',\n`).join('')}\t),\n`;
  });
  return `<?php
/**
 * ${NOTICE}
 */

namespace Tickwell;

defined( 'ABSPATH' ) || exit;

/** The options that become each element's attributes. Nothing else reaches the element. */
const ATTRIBUTES = array(
${lists.join('')});
`;
}

/** Each block.json with its `attributes` replaced. The rest of the file is written by hand. */
const blockFiles = (attributesOf) =>
  Object.entries(BLOCKS).map(([folder, [tag, own]]) => {
    const path = `wordpress/tickwell/blocks/${folder}/block.json`;
    const options = attributesOf(tag).map(({ fieldName }) => [fieldName, anyValue]);
    const attributes = { ...Object.fromEntries(options), ...own };
    return [path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), attributes })];
  });

/** The text of each file, by its path. */
export function createOptionLists(manifest) {
  const elements = manifest.modules.flatMap(({ declarations }) => declarations);
  const attributesOf = (tag) => elements.find(({ tagName }) => tagName === tag).attributes;
  return {
    'src/engines/intervals/option-names.ts': engineList(attributesOf),
    'src/embed/attributes.ts': embedList(attributesOf),
    'wordpress/tickwell/includes/attributes.php': phpList(attributesOf),
    ...Object.fromEntries(blockFiles(attributesOf)),
  };
}

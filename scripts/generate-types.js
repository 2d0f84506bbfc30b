// Types for the bare tags in JSX and in Vue templates, and data for editors, from the manifest.
import { readFileSync } from 'node:fs';
import ts from 'typescript';

const pkg = JSON.parse(readFileSync('package.json', 'utf8'));
const NOTICE = '// Generated from the elements by "npm run generate". Do not edit.';

const lines = (items, write) => (items ?? []).map(write).join('\n');
const member = (description, name, type) => `/** ${description} */\n'${name}'?: ${type};`;

function vueTypes(elements) {
  return `${NOTICE}
    import type { PublicProps } from 'vue';
    ${lines(elements, ({ name, tagName }) => `import type { ${name}Props } from './${tagName}.js';`)}

    type BareTag<Tag extends keyof HTMLElementTagNameMap, Props> = new () =>
      HTMLElementTagNameMap[Tag] & { $props: Props & PublicProps };

    declare module 'vue' {
      interface GlobalComponents {
        ${lines(
          elements,
          ({ name, tagName, summary }) =>
            `/** ${summary} */\n'${tagName}': BareTag<'${tagName}', ${name}Props>;`,
        )}
      }
    }`;
}

/** Each tag's attributes and events, in no framework's terms. JSX and Svelte types build on them. */
function tagTypes(elements) {
  const eventMapOf = ({ name, tagName }) =>
    tagName.startsWith('trial-') ? 'TrialElementEventMap' : `${name}EventMap`;
  const imports = new Set(elements.flatMap((element) => [element.name, eventMapOf(element)]));
  const attributesOf = ({ name, tagName, summary, attributes }) => `/** ${summary} */
  '${tagName}': {
    ${lines(attributes, (attribute) =>
      member(
        attribute.description,
        attribute.name,
        `AttributeOf<${name}['${attribute.fieldName}']>`,
      ),
    )}
  };`;
  const eventsOf = (element) => {
    const names = element.events.map(({ name }) => `'${name}'`).join(' | ');
    return `'${element.tagName}': Pick<${eventMapOf(element)}, ${names}>;`;
  };
  return `${NOTICE}
    import type { AttributeOf } from '../bindings/element-types.js';
    import type { ${[...imports].sort()} } from '../elements/index.js';

    export interface TagAttributes {
      ${lines(elements, attributesOf)}
    }

    export interface TagEvents {
      ${lines(elements, eventsOf)}
    }`;
}

/** Gives `choices(className, fieldName)`: the words of an option that takes one of a few. */
export function readChoices() {
  const file = 'src/elements/index.ts';
  const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(file)),
  );
  return (className, fieldName) => {
    const symbol = checker.getAliasedSymbol(exports.find(({ name }) => name === className));
    const field = checker.getDeclaredTypeOfSymbol(symbol).getProperty(fieldName);
    const { types = [] } = checker.getTypeOfSymbol(field);
    const words = types.filter((type) => type.isStringLiteral()).map(({ value }) => value);
    return words.length ? words.sort() : undefined;
  };
}

const described = (entries) => entries?.map(({ name, description }) => ({ name, description }));

/** The format of VS Code's `html.customData` setting. */
const vscodeData = (elements, choices) => ({
  version: 1.1,
  tags: elements.map((element) => ({
    name: element.tagName,
    description: element.summary,
    attributes: element.attributes.map(({ name, description, fieldName }) => ({
      name,
      description,
      values: choices(element.name, fieldName)?.map((word) => ({ name: word })),
    })),
  })),
});

/** The format that JetBrains editors find through the `web-types` field of package.json. */
const webTypes = (elements, choices) => ({
  name: pkg.name,
  version: pkg.version,
  'description-markup': 'markdown',
  'js-types-syntax': 'typescript',
  contributions: {
    html: {
      elements: elements.map((element) => ({
        name: element.tagName,
        description: element.summary,
        attributes: element.attributes.map(({ name, description, fieldName, type }) => {
          const words = choices(element.name, fieldName)?.map((word) => `'${word}'`);
          // A switch may stand alone, or say "false".
          const value = { type: words?.join(' | ') ?? 'string', required: type?.text !== 'Flag' };
          return { name, description, value };
        }),
        slots: described(element.slots),
        js: {
          properties: described(element.members.filter(({ kind }) => kind === 'field')),
          events: described(element.events),
        },
        css: { properties: described(element.cssProperties), parts: described(element.cssParts) },
      })),
    },
  },
});

/** The text of each file, by its path. */
export function generateTypes(manifest) {
  const elements = manifest.modules.flatMap(({ declarations }) => declarations);
  const choices = readChoices();
  return {
    'src/vue/tags.ts': vueTypes(elements),
    'src/tags/elements.ts': tagTypes(elements),
    'editors/vscode.html-data.json': JSON.stringify(vscodeData(elements, choices)),
    'editors/web-types.json': JSON.stringify(webTypes(elements, choices)),
  };
}

// The source of tickwell/angular/elements: a directive for each tag in the manifest.
const NOTICE = '// Generated from the elements by "npm run generate". Do not edit.';
const FOLDER = 'src/angular/elements';

const lines = (items, write) =>
  items.map((item) => `/** ${item.description} */\n${write(item.name)}`).join('\n');
const quoted = (items) => JSON.stringify(items.map(({ name }) => name));

// Every member states its type, so that the build can compile a file without reading its imports.
function directiveOf(path, { name, tagName, summary, members, events }) {
  const fields = members.filter(({ kind }) => kind === 'field');
  const inputs = fields.filter(({ readonly }) => !readonly);
  const getters = fields.filter(({ readonly }) => readonly);
  const commands = members.filter(({ kind }) => kind === 'method');
  return `${NOTICE}
    import { Directive, type OutputRef } from '@angular/core';
    import { ${name} as Element } from '${path.replace(/^dist/, '../..')}';
    import type { TagEvents } from '../../tags/elements.js';
    import { ElementDirective } from './element-directive.js';

    type Events = TagEvents['${tagName}'];

    /** ${summary} */
    @Directive({
      selector: '${tagName}',
      exportAs: '${name[0].toLowerCase()}${name.slice(1)}',
      inputs: ${quoted(inputs)},
      outputs: ${quoted(events)},
    })
    export class ${name} extends ElementDirective<Element> {
      ${lines(inputs, (name) => `declare ${name}: Element['${name}'];`)}

      ${lines(events, (type) => `readonly '${type}': OutputRef<Events['${type}']> = this.output('${type}');`)}

      ${lines(commands, (name) => `readonly ${name}: Element['${name}'] = this.command('${name}');`)}

      constructor() {
        super(Element);
      }

      ${lines(getters, (name) => `get ${name}(): Element['${name}'] { return this.read('${name}'); }`)}
    }`;
}

/** The text of each file, by its path. A file for each tag lets a bundler leave out those not used. */
export function createAngularDirectives(manifest) {
  const files = {};
  const exports = [];
  for (const { path, declarations } of manifest.modules) {
    for (const element of declarations) {
      files[`${FOLDER}/${element.tagName}.ts`] = directiveOf(path, element);
      exports.push(`export { ${element.name} } from './${element.tagName}.js';`);
    }
  }
  return { ...files, [`${FOLDER}/index.ts`]: [NOTICE, ...exports].join('\n') };
}

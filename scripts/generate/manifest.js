import { readdirSync, readFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';

const kebab = (name) => name.replace(/[A-Z]/g, '-$&').toLowerCase();

/** Teaches the analyser that `attributes('a bC')` in a class's `properties` declares attributes. */
const attributeLists = {
  name: 'attribute-lists',
  moduleLinkPhase({ moduleDoc }) {
    const source = readFileSync(moduleDoc.path, 'utf8');
    const [, list = ''] =
      /static override properties[^;]*?attributes\(([^)]*)\)/.exec(source) ?? [];
    const element = moduleDoc.declarations.find(({ kind }) => kind === 'class');
    for (const name of list.match(/\w+/g) ?? []) {
      const field = element.members.find((member) => member.name === name);
      if (!field?.description) throw new Error(`${moduleDoc.path}: ${name} needs a comment.`);
      field.attribute = kebab(name);
      const { type, description } = field;
      (element.attributes ??= []).push({ name: kebab(name), type, description, fieldName: name });
    }
  },
};

// The analyser takes any assignment in a constructor for a field, so only described members count.
const isPublic = (member) =>
  (member.privacy ?? 'public') === 'public' && !member.static && !!member.description;

/** `...more` only lets a method be a callback, and the analyser would list it as a required argument. */
const withoutRest = (member) => ({
  ...member,
  parameters: member.parameters?.filter(({ name }) => name !== 'more'),
});

/** The Custom Elements Manifest of the source. */
export function createManifest() {
  const modules = readdirSync('src/elements', { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `src/elements/${file.replaceAll('\\', '/')}`)
    .sort()
    .map((path) => ts.createSourceFile(path, readFileSync(path, 'utf8'), 'ES2022', true));
  const manifest = create({ modules, plugins: [attributeLists] });

  manifest.modules = manifest.modules.flatMap(({ path, declarations }) => {
    const elements = declarations.filter(({ tagName }) => tagName);
    if (!elements.length) return [];
    const module = path.replace(/^src/, 'dist').replace(/ts$/, 'js');
    const own = (entries) => entries?.map((entry) => ({ ...entry, inheritedFrom: undefined }));
    return {
      kind: 'javascript-module',
      path: module,
      declarations: elements.map((element) => ({
        ...element,
        superclass: { name: 'LitElement', package: 'lit' },
        members: own(element.members.filter(isPublic).map(withoutRest)),
        attributes: own(element.attributes.filter(({ fieldName }) => fieldName)),
        events: own(element.events?.filter(({ description }) => description)),
      })),
      exports: elements.flatMap(({ name, tagName }) => [
        { kind: 'js', name, declaration: { name, module } },
        { kind: 'custom-element-definition', name: tagName, declaration: { name, module } },
      ]),
    };
  });
  return manifest;
}

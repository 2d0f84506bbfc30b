import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import * as elements from 'tickwell/elements';
import { createManifest } from '../../scripts/generate/manifest.js';
import { currentApi, PUBLIC_API } from '../../scripts/generate/public-api.js';
import { bundle } from '../support/bundle.js';

const manifest = createManifest();

/**
 * The whole names in a built module and all that it imports. Minifying removes the comments, and the
 * variables that happen to share a name with a part or a slot.
 */
async function wordsIn(path) {
  const { code } = await bundle(`export * from './${path}';`, {
    external: ['lit'],
    format: 'esm',
    minify: true,
  });
  return new Set(code.match(/[\w-]+/g));
}

describe('the public API', () => {
  it('has lost no name', () => {
    const current = currentApi(manifest);
    const lost = Object.entries(JSON.parse(readFileSync(PUBLIC_API, 'utf8'))).flatMap(
      ([kind, names]) =>
        names.filter((name) => !current[kind]?.includes(name)).map((name) => `${kind}: ${name}`),
    );
    assert.deepEqual(lost, []);
  });

  // The manifest comes from comments, which could outlive what they describe.
  for (const {
    declarations: [element],
    path,
  } of manifest.modules) {
    it(`of <${element.tagName}> is in its code, as its comments say`, async () => {
      const Element = elements[element.name];
      const words = await wordsIn(path);
      const { events = [], slots = [], cssParts = [], cssProperties = [] } = element;
      const missing = [
        ...element.attributes.filter(({ name }) => !Element.observedAttributes.includes(name)),
        ...element.members.filter(({ name }) => !(name in Element.prototype)),
        // The default slot has no name.
        ...[...slots, ...cssParts, ...cssProperties].filter(({ name }) => name && !words.has(name)),
        // An event's name may be joined from the element's prefix and the engine's type.
        ...events.filter(({ name }) => !words.has(name) && !words.has(name.replace(/^\w+-/, ''))),
      ];
      assert.deepEqual(
        missing.map(({ name }) => name),
        [],
      );
    });
  }
});

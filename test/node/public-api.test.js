import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, it } from 'node:test';
import * as elements from 'tickwell/elements';
import { createManifest } from '../../scripts/generate/manifest.js';
import { currentApi, PUBLIC_API } from '../../scripts/generate/public-api.js';

const manifest = createManifest();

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
    it(`of <${element.tagName}> is in its code, as its comments say`, () => {
      const Element = elements[element.name];
      const code = [
        'dist/elements/base',
        'dist/elements/views',
        path.includes('/trial/') ? 'dist/elements/trial/shared' : 'dist/elements/custom-markup',
        dirname(path),
      ]
        .flatMap((folder) => readdirSync(folder).map((file) => `${folder}/${file}`))
        .filter((file) => file.endsWith('.js'))
        .map((file) => readFileSync(file, 'utf8'))
        .join('\n')
        .replace(/\/\*.*?\*\//gs, '');
      const missing = [
        ...element.attributes.filter(({ name }) => !Element.observedAttributes.includes(name)),
        ...element.members.filter(({ name }) => !(name in Element.prototype)),
        ...element.cssProperties.filter(({ name }) => !code.includes(name)),
      ];
      assert.deepEqual(
        missing.map(({ name }) => name),
        [],
      );
    });
  }
});

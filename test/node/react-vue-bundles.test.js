import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import * as react from 'tickwell/react';
import * as vue from 'tickwell/vue';
import { bundle } from '../support/bundle.js';

const external = ['react', 'vue'];
const filesOf = async (source) => (await bundle(source, { external, format: 'esm' })).files;
const kebab = (name) => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

describe("an app's bundle", () => {
  for (const [framework, exports] of Object.entries({ react, vue })) {
    const names = Object.keys(exports);
    const fileOf = (name) => `dist/${framework}/${kebab(name)}.js`;

    for (const name of names.filter((name) => name.startsWith('use'))) {
      it(`gets neither Lit nor another export with ${framework}'s ${name}`, async () => {
        const files = await filesOf(`export { ${name} } from 'tickwell/${framework}';`);
        assert.deepEqual(
          names.filter((other) => files.includes(fileOf(other))),
          [name],
        );
        assert.doesNotMatch(files.join('\n'), /node_modules\/@?lit|dist\/(elements|sdk)\//);
      });
    }

    it(`draws no warning from its bundler with all of tickwell/${framework}`, async () => {
      const source = `export * from 'tickwell/${framework}';`;
      assert.deepEqual((await bundle(source, { external, format: 'esm' })).warnings, []);
    });

    it(`gets no other element, and no server renderer, with a ${framework} component`, async () => {
      const files = await filesOf(`export { CountdownTimer } from 'tickwell/${framework}';`);
      assert.ok(files.includes('dist/elements/countdown-timer/countdown-timer.js'));
      assert.doesNotMatch(
        files.join('\n'),
        /dist\/server\/(?!no-shadow)|interval|trial|countdown-bar|dist\/dock/,
      );
    });
  }

  it('keeps the registration of an entry that is imported for that alone', async () => {
    const rows = [
      ['tickwell', 'countdown-timer'],
      ['tickwell', 'interval-timer'],
      ['tickwell', 'trial-banner'],
      ['tickwell/countdown-timer', 'countdown-timer'],
      ['tickwell', 'countdown-bar'],
      ['tickwell/countdown-bar', 'countdown-bar'],
      ['tickwell/interval-timer', 'interval-timer'],
      ['tickwell/trial', 'trial-banner'],
    ];
    for (const [entry, tag] of rows) {
      // Lit's build for Node has a registry of its own, so the bundle can be run here.
      const source = `import '${entry}'; console.log(typeof customElements.get('${tag}'));`;
      const { code } = await bundle(source, { platform: 'node', minify: true });
      const printed = execFileSync(process.execPath, { input: code, encoding: 'utf8' });
      assert.equal(printed.trim(), 'function', `${entry} registers <${tag}>`);
    }
  });

  it('drops every other entry that it takes nothing from', async () => {
    for (const entry of ['core', 'elements', 'react', 'vue', 'server', 'testing']) {
      assert.deepEqual(await filesOf(`import 'tickwell/${entry}';`), [], entry);
    }
  });
});

// What a user downloads with the package. scripts/size.js weighs what their visitors download.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { ROOT } from '../../scripts/serve.js';
import { bundle } from '../support/bundle.js';

export function downloadTests(app) {
  const pathOf = (file) => join(app(), 'node_modules/tickwell', file);
  const read = (file) => readFileSync(pathOf(file), 'utf8');
  const bundled = (source) =>
    bundle(source, { resolveDir: app(), external: ['react', 'vue'], format: 'esm', minify: true });

  it('gives a bundler the ES modules, even for require', async () => {
    const { files } = await bundled(`import 'tickwell/trial'; require('tickwell/core');`);
    assert.ok(files.some((file) => file.endsWith('tickwell/dist/core.js')));
    assert.doesNotMatch(files.join('\n'), /\.cjs|\.edge\.js/);
  });

  it('starts each script file with its name, version and licence', () => {
    const { version } = JSON.parse(read('package.json'));
    const scripts = readdirSync(pathOf('dist'), { recursive: true }).filter((file) =>
      file.endsWith('.min.js'),
    );
    assert.ok(scripts.length > 4);
    for (const file of scripts) {
      const [banner] = read(`dist/${file}`).split('\n');
      assert.equal(banner, `/*! tickwell ${version} | MIT | see THIRD-PARTY-NOTICES.txt */`, file);
    }
  });

  it('has the whole licence of Lit and of date-fns-tz', () => {
    for (const file of ['lit/LICENSE', 'date-fns-tz/LICENSE.md']) {
      const licence = readFileSync(join(ROOT, 'node_modules', file), 'utf8').trim();
      assert.ok(read('dist/THIRD-PARTY-NOTICES.txt').includes(licence), file);
    }
  });

  it('has the manual', () => {
    assert.deepEqual(readdirSync(pathOf('docs')), readdirSync(join(ROOT, 'docs')));
  });

  it('has every file that the manual links to', () => {
    const pages = readdirSync(pathOf('docs')).filter((file) => file.endsWith('.md'));
    const targets = ['README.md', 'CHANGELOG.md', ...pages.map((page) => `docs/${page}`)].flatMap(
      (page) =>
        [...read(page).matchAll(/]\((?!\w+:)([^)#]+)/g)].map(([, to]) => join(dirname(page), to)),
    );
    assert.ok(targets.includes('docs/testing.md'));
    assert.deepEqual(
      targets.filter((file) => !existsSync(pathOf(file))),
      [],
    );
  });
}

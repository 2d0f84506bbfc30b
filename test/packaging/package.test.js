import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/serve.js';
import { downloadTests } from './downloads.js';
import { edgeTests } from './edge.js';
import { copyCheckout, makeTempFolder, pack, run } from './pack.js';
import { typeTests } from './types.js';

const pkg = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const temp = makeTempFolder();
const tarball = join(temp, 'tickwell.tgz');
const bin = (name) => join(ROOT, 'node_modules/.bin', name);

const WORKERD = 'workerd@1.20261211.1';
const FRAMEWORK_ENTRIES = ['react', 'vue', 'angular', 'angular/elements'].map(
  (name) => `tickwell/${name}`,
);
const languages = readdirSync(join(ROOT, 'src'), { recursive: true }).flatMap(
  (file) => /^locales.([\w-]+)\.ts$/.exec(file)?.[1] ?? [],
);
const entries = Object.entries(pkg.exports)
  .filter(([, target]) => target.types)
  .map(([path]) => path.replace('.', 'tickwell'))
  .flatMap((id) => (id.includes('*') ? languages.map((tag) => id.replace('*', tag)) : id));

const install = (app, ...packages) =>
  run(app, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages]);

/** A new app outside the checkout that depends on `source`. */
async function createApp(name, source) {
  const app = join(temp, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }');
  await install(app, source);
  return app;
}

const importAll = (app, ids) =>
  run(app, ['node', '--input-type=module', '-e', ids.map((id) => `import '${id}';`).join('')]);

/** Requires as Jest does: a real CommonJS file, and never an ES module in its place. */
function requireAll(app, ids) {
  const flags = process.features.require_module ? ['--no-experimental-require-module'] : [];
  const program = ids.map((id) => `require('${id}');`).join('');
  return run(app, ['node', ...flags, '--input-type=commonjs', '-e', program]);
}

async function createRepository() {
  const repository = join(temp, 'repository');
  copyCheckout('.', repository);
  const git = ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
  await run(repository, [...git, 'init', '--quiet']);
  await run(repository, [...git, 'add', '.']);
  await run(repository, [
    ...git,
    'commit',
    '--quiet',
    '--no-gpg-sign',
    '--no-verify',
    '-m',
    'Test',
  ]);
  return `git+${pathToFileURL(repository)}`;
}

const INSTALLS = {
  'npm pack': () => pack(tarball).then(() => createApp('packed', tarball)),
  'a git URL': () => createRepository().then((url) => createApp('cloned', url)),
};
// An install from git builds the project again, which takes most of this suite's time.
const sources = process.env.TICKWELL_TARBALL_ONLY ? ['npm pack'] : Object.keys(INSTALLS);

const apps = {};
before(() => Promise.all(sources.map(async (source) => (apps[source] = await INSTALLS[source]()))));
after(() => rmSync(temp, { recursive: true, force: true }));

for (const source of sources) {
  describe(`installed from ${source}`, () => {
    it('brings no framework, and needs one only for its own entries', async () => {
      const installed = readdirSync(join(apps[source], 'node_modules'));
      assert.ok(!installed.some((name) => /^(react|vue|@angular)$/.test(name)), String(installed));
      const plain = entries.filter((id) => !FRAMEWORK_ENTRIES.includes(id));
      assert.ok(plain.includes('tickwell/server'));
      await importAll(apps[source], plain);
    });

    it('brings Lit, and neither date-fns nor date-fns-tz', () => {
      const installed = readdirSync(join(apps[source], 'node_modules'));
      assert.deepEqual(
        installed.filter((name) => !/^(\.|@?lit)/.test(name)),
        ['@types', 'tickwell'],
      );
    });

    it('has the script files, and every file that package.json names', () => {
      const scripts = ['tickwell', 'countdown-timer', 'countdown-bar', 'interval-timer', 'trial'];
      const files = [
        ...[...scripts, ...languages.map((tag) => `locales/${tag}`)].flatMap((name) => [
          `dist/${name}.min.js`,
          `dist/${name}.min.js.map`,
        ]),
        'dist/tickwell-worker.js',
        ...JSON.stringify([pkg.exports, pkg.imports]).match(/(?<=:")\.\/[^"*]+(?=")/g),
      ];
      for (const file of files) {
        assert.ok(readFileSync(join(apps[source], 'node_modules/tickwell', file)).length, file);
      }
    });

    it('imports and requires every entry in Node, beside the frameworks', async () => {
      const peers = ['react', 'vue', '@types/react', '@angular/core', '@angular/compiler'];
      await install(apps[source], ...peers.map((name) => `${name}@${pkg.devDependencies[name]}`));
      // Directives are partly compiled, so outside an app's build they need Angular's compiler.
      const directives = 'tickwell/angular/elements';
      const others = entries.filter((id) => id !== directives);
      await importAll(apps[source], [...others, '@angular/compiler', directives]);
      // Angular comes only as ES modules, so there is no requiring its entries without a transform.
      await requireAll(
        apps[source],
        others.filter((id) => id !== 'tickwell/angular'),
      );
    });
  });
}

describe('the tarball', { concurrency: 2 }, () => {
  const app = () => apps['npm pack'];
  before(() => {
    const shared = ['react', 'react-dom', '@types/react', 'vue', 'preact', 'solid-js', 'svelte'];
    const versions = [...shared, 'typescript'].map(
      (name) => `${name}@${pkg.devDependencies[name]}`,
    );
    // workerd's program comes in a package for the platform, so no install script is needed.
    return install(app(), '--ignore-scripts', ...versions, 'svelte-check@4.8.2', WORKERD);
  });

  it('passes publint', () => run(ROOT, [bin('publint'), 'run', tarball, '--strict']));

  it('passes are-the-types-wrong', () => {
    // The worker is exported for its URL, and is no module.
    const skipWorker = '--exclude-entrypoints=./dist/tickwell-worker.js';
    return run(ROOT, [bin('attw'), tarball, skipWorker]);
  });

  it('shares one clock between its ES modules and its CommonJS files', async () => {
    const program = `
      import { createRequire } from 'node:module';
      import { getClock } from 'tickwell/core';
      const other = createRequire(import.meta.url)('./node_modules/tickwell/dist/cjs/core.cjs');
      console.log(other.getClock !== getClock, other.getClock() === getClock());`;
    const printed = await run(app(), ['node', '--input-type=module', '-e', program]);
    assert.equal(printed.trim(), 'true true');
  });

  downloadTests(app);
  edgeTests(app);
  typeTests(app);
});

import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild, { minify as esbuildMinify } from 'rollup-plugin-esbuild';
import { minify as swcMinify } from 'rollup-plugin-swc3';
import { angularDirectives, DIRECTIVES } from './scripts/build/angular.js';
import { asciiOnly } from './scripts/build/ascii.js';
import { commonJsTypes } from './scripts/build/common-js-types.js';
import { EDGE_LIT, edgeCopies, withoutDom } from './scripts/build/edge-copies.js';
import { minifyTemplates } from './scripts/build/minify-templates.js';
import { bannerOf, checkNotices, NOTICES, noticesText } from './scripts/build/notices.js';
import { privateLit } from './scripts/build/private-lit.js';

const pkg = JSON.parse(readFileSync('package.json', 'utf8'));

/** The names of the TypeScript files in a folder. */
const namesIn = (folder) =>
  readdirSync(folder).flatMap((file) => (file.endsWith('.ts') ? file.slice(0, -3) : []));

const languages = namesIn('src/locales');

/** The source of each module in the exports map, by its name in dist: `react/index` and so on. */
const entries = Object.fromEntries(
  Object.values(pkg.exports)
    .flatMap((entry) => /^\.\/dist\/(.*)\.d\.ts$/.exec(entry.types)?.[1] ?? [])
    .flatMap((name) => {
      const [folder, pattern] = name.split('*');
      return pattern === undefined ? name : namesIn(`src/${folder}`).map((tag) => folder + tag);
    })
    .map((name) => [name, `src/${name}.ts`]),
);

const plugins = (resolving) => [
  // This only strips the types. `tsc` checks them.
  esbuild({
    target: 'es2022',
    exclude: [/node_modules/, DIRECTIVES],
    define: { LANGUAGE_PACKS: JSON.stringify(languages) },
  }),
  // The package's `sideEffects` names files in dist, so it says nothing of the source.
  nodeResolve({ ...resolving, ignoreSideEffectsForRoot: true }),
  minifyTemplates(),
  // Angular's build finds what it has to finish by names that are not ASCII.
  asciiOnly({ except: DIRECTIVES }),
  checkNotices(),
];

const modules = {
  input: [...Object.values(entries), 'src/server/no-shadow.ts'],
  // date-fns-tz is built in, since installing it would bring all of date-fns too.
  external: /^(lit|react|vue|@angular|#server-shadow)($|\/)/,
  output: {
    dir: 'dist',
    preserveModules: true,
    preserveModulesRoot: 'src',
    // npm packs no folder named node_modules.
    entryFileNames: ({ name }) =>
      `${name.replace(/.*node_modules\/([^/]+)\/dist\/esm/, 'vendor/$1')}.js`,
    sourcemap: true,
    // Rollup drops directives, and React's Server Components need this one. The index goes
    // without, so that a Server Component which imports one name ships only that one.
    banner: ({ fileName }) => (/^react\/(?!index\.js)/.test(fileName) ? "'use client';" : ''),
  },
  plugins: [
    angularDirectives({ types: true }),
    ...plugins(),
    edgeCopies(),
    {
      name: 'static-files',
      generateBundle() {
        const emit = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
        const [, worker] = /'(.*)';/.exec(readFileSync('src/clock/worker-source.ts', 'utf8'));
        emit('tickwell-worker.js', `${worker}\n`);
        for (const file of ['embed.html', 'embed.css']) {
          emit(file, readFileSync(`src/embed/${file}`));
        }
        emit(NOTICES, noticesText());
      },
    },
  ],
};

/**
 * For tools that can only `require`, such as Jest. Lit comes only as ES modules, so its build for
 * Node is built in. That build uses a DOM if there is one, such as jsdom, and loads without.
 */
const commonJs = {
  input: entries,
  external: ['react', 'vue', '@angular/core'],
  // Lit's DOM shim has TypeScript's helpers, which read a top-level `this`.
  context: 'undefined',
  output: {
    dir: 'dist/cjs',
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: 'shared/[name].cjs',
    esModule: true,
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    // Jest refuses a real `import()`.
    dynamicImportInCjs: false,
  },
  plugins: [
    {
      name: 'server-shadow',
      resolveId: (id) => (id === '#server-shadow' ? resolve('src/server/shadow.ts') : null),
    },
    angularDirectives(),
    ...plugins({ exportConditions: ['node', 'production'] }),
    commonJsTypes(),
  ],
};

const edgeLit = {
  input: 'node_modules/lit/index.js',
  context: 'undefined',
  output: { file: `dist/${EDGE_LIT}` },
  plugins: [...plugins({ exportConditions: ['node', 'production'] }), withoutDom(), privateLit()],
};

const banner = bannerOf(pkg);

/** Each finds savings that the other misses. In this order they save 2% over either alone. */
const smallest = [
  esbuildMinify({ target: 'es2022' }),
  swcMinify({
    ecma: 2022,
    compress: { passes: 3 },
    // `asciiOnly` keeps a script right on a page that is not served as UTF-8.
    format: { asciiOnly: true, comments: false, preamble: `${banner}\n` },
    sourceMap: true,
  }),
];

/** A language pack is nearly all text, so a second minifier would save nothing. */
const quickest = esbuildMinify({ target: 'es2022', banner });

/** A classic script that holds all it needs. */
const script = (input, file, minifier) => ({
  input,
  output: { file, format: 'iife', sourcemap: true, generatedCode: 'es2015' },
  plugins: [
    ...plugins({ browser: true, exportConditions: ['production'] }),
    privateLit(),
    minifier,
  ],
});

const scripts = namesIn('src/scripts')
  .filter((name) => name !== 'expose')
  .map((name) => script(`src/scripts/${name}.ts`, `dist/${name}.min.js`, smallest));

const locales = languages.map((tag) =>
  script(`src/locales/${tag}.ts`, `dist/locales/${tag}.min.js`, quickest),
);

// Following a linked node_modules would put paths of the building machine in the source maps.
export default [modules, commonJs, edgeLit, ...scripts, ...locales].map((config) => ({
  ...config,
  preserveSymlinks: true,
}));

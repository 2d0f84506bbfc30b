import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** A folder of src imports only from those before it in this list. */
const LAYERS = [
  ...[
    'base',
    'time',
    'text',
    'clock',
    'engines',
    'platform',
    'dock',
    'trial-rules',
    'elements',
    'sdk',
  ],
  ...['bindings', 'tags', 'react', 'vue', 'angular', 'server', 'testing', 'locales', 'embed'],
  'scripts',
];

// A folder that the list left out could import from anywhere.
for (const entry of readdirSync(new URL('src', import.meta.url), { withFileTypes: true })) {
  if (entry.isDirectory() && !LAYERS.includes(entry.name)) {
    throw new Error(`Add src/${entry.name} to LAYERS in eslint.config.mjs.`);
  }
}

const SHADOWED =
  'A page can shadow this. Use platform/globals.ts, builtIn(), toUrl() or CustomEvent.';

export default ts.config(
  {
    ignores: [
      '**/dist/',
      '**/node_modules/',
      '**/.next/',
      '**/.nuxt/',
      '**/.output/',
      '**/.angular/',
      'site/.vitepress/{cache,.temp}/',
      'release/',
    ],
  },
  js.configs.recommended,
  ts.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, Tickwell: 'readonly' } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // Every element here extends Lit, whose callbacks always exist.
      'wc/guard-super-call': 'off',
    },
  },
  {
    files: ['src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        { selector: 'NewExpression[callee.name=/^(URL|Event|Text)$/]', message: SHADOWED },
        {
          selector:
            "CallExpression[callee.object.name='Array'][callee.property.name='from'][arguments.length>1]",
          message: 'Prototype.js and MooTools ignore the mapper. Use [...items].map().',
        },
      ],
    },
  },
  {
    // The embed page is our own, so nothing shadows its globals.
    files: ['src/**/*.ts'],
    ignores: ['src/embed/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...'innerWidth innerHeight scrollX scrollY origin navigation parent self screen event'
          .split(' ')
          .map((name) => ({ name, message: SHADOWED })),
      ],
      'no-restricted-properties': [
        'error',
        { object: 'Date', property: 'parse', message: 'Engines disagree. Use parseInstant.' },
        ...['body', 'head', 'title', 'dir', 'scripts', 'baseURI'].map((property) => ({
          object: 'document',
          property,
          message: SHADOWED,
        })),
      ],
    },
  },
  LAYERS.map((layer, at) => ({
    files: [`src/${layer}/**/*.ts`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: LAYERS.slice(at + 1).map((later) => `../**/${later}/*`) },
      ],
    },
  })),
  {
    // A framework's list of tags can be added to only in its own namespace and interface.
    files: ['src/tags/*.ts', 'src/react/tags.ts'],
    rules: {
      '@typescript-eslint/no-namespace': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
    },
  },
  {
    files: ['test/unit/**', 'test/support/**'],
    languageOptions: { globals: globals.mocha },
    // Chai asserts with property reads, such as `to.be.true`.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);

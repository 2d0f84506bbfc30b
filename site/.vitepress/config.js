import { cpSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { ROOT } from '../../scripts/serve.js';
import { examplePages } from './examples.js';
import { markdownOptions } from './markdown.js';
import { demoLink, demoLinks, manualGroups } from './navigation.js';
import { search } from './search.js';

const { version, description } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** The path that the site is hosted under, such as `/tickwell/`. */
const base = `/${process.env.SITE_BASE ?? ''}/`.replace(/\/+/g, '/');

/** What a page or a frame can load from dist. The modules for bundlers stay behind. */
const SERVED = /\.min\.js(\.map)?$|embed\.(html|css)$|tickwell-worker\.js$|NOTICES\.txt$/;

if (!existsSync(join(ROOT, 'dist/tickwell.min.js'))) {
  throw new Error('The site serves the script files. Run "npm run build:js" first.');
}

// The site has the repository's layout, so relative links between its files hold in both.
export default defineConfig({
  title: 'Tickwell',
  description,
  lang: 'en-GB',
  base,
  srcDir: '..',
  srcExclude: ['!(docs|site)/**/*.md', '**/node_modules/**', 'README.md'],
  rewrites: { 'site/index.md': 'index.md', 'site/contents.md': 'docs/index.md' },
  outDir: 'dist',
  head: [['link', { rel: 'icon', href: `${base}logo.svg` }]],
  markdown: markdownOptions(base),
  vue: { template: { compilerOptions: { isCustomElement: (tag) => tag.endsWith('-timer') } } },
  vite: { publicDir: join(ROOT, 'site/public') },

  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/docs/', activeMatch: '/docs/' },
      demoLink('Builder', 'builder.html'),
      {
        text: 'Demos',
        items: [
          demoLink('Overview', 'index.html'),
          ...demoLinks().filter(({ text }) => text !== 'Builder'),
        ],
      },
      { text: version, link: '/CHANGELOG' },
    ],
    sidebar: manualGroups(),
    outline: [2, 3],
    search,
    footer: { message: `<a href="${base}LICENSE.txt" target="_self">MIT licence</a>` },
  },

  buildEnd({ outDir }) {
    const copy = (from, to, filter) =>
      cpSync(join(ROOT, from), join(outDir, to), { recursive: true, filter });
    copy('LICENSE', 'LICENSE.txt');
    copy('demo', 'demo');
    copy('dist', 'dist', (path) =>
      statSync(path).isDirectory() ? /(dist|locales)$/.test(path) : SERVED.test(path),
    );
    for (const [path, html] of examplePages) writeFileSync(join(outDir, path), html);
  },
});

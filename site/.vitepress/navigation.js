// The site's navigation is read from the README and the files themselves, so a new page needs no list.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../scripts/serve.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const markdownIn = (folder) =>
  readdirSync(join(ROOT, folder)).filter((file) => file.endsWith('.md'));

const escapeHtml = (text) => text.replace(/[&<]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const entry = (label, file) => ({
  text: escapeHtml(label.replaceAll('`', '').replace(/^./, (first) => first.toUpperCase())),
  link: `/${file.replace(/\.md$/, '')}`,
});

/** The manual's pages in groups, as the README's table has them. A first cell with no link names a group. */
export function manualGroups() {
  const [, section] = /^## Manual$([^]*?)(?=^## |(?![^]))/m.exec(read('README.md'));
  const [, , ...rows] = section.match(/^\|.*/gm);
  const groups = [];
  const listed = new Set();
  for (const row of rows) {
    const first = row.split('|')[1].trim();
    const name = first.includes('](') ? '' : first.replaceAll('*', '');
    if (name || !groups.length) groups.push({ text: name || 'Manual', items: [] });
    for (const [, label, file] of row.matchAll(/\[([^\]]+)\]\(([^)#]+\.md)\)/g)) {
      if (!listed.has(file)) groups.at(-1).items.push(entry(label, file));
      listed.add(file);
    }
  }
  const others = [...markdownIn('docs').map((file) => `docs/${file}`), 'CONTRIBUTING.md']
    .filter((file) => !listed.has(file))
    .map((file) => entry(/^# (.*)/m.exec(read(file))[1], file));
  return others.length ? [...groups, { text: 'More', items: others }] : groups;
}

/** A link to a page that is not VitePress's. The target keeps its router from taking the click. */
export const demoLink = (text, file) => ({
  text,
  link: `/demo/${file}`,
  target: '_self',
  noIcon: true,
});

/** The demos, as their own navigation bar lists them. */
export const demoLinks = () =>
  [...read('demo/nav.js').matchAll(/'([\w-]+\.html)': '(.+)'/g)].map(([, file, text]) =>
    demoLink(text, file),
  );

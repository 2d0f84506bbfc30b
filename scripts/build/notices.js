import { readFileSync } from 'node:fs';

export const NOTICES = 'THIRD-PARTY-NOTICES.txt';

/** Other people's packages whose code the build copies into dist, and the file of each licence. */
const LICENCES = {
  lit: 'lit/LICENSE',
  'lit-element': 'lit-element/LICENSE',
  'lit-html': 'lit-html/LICENSE',
  '@lit/reactive-element': '@lit/reactive-element/LICENSE',
  // This part of Lit is published without a licence file, under the same licence as the rest.
  '@lit-labs/ssr-dom-shim': 'lit/LICENSE',
  'date-fns-tz': 'date-fns-tz/LICENSE.md',
};

const read = (file) => readFileSync(`node_modules/${file}`, 'utf8').trim();

/** The text of the notices file. Packages whose licences read the same share a section. */
export function noticesText() {
  const packagesByText = new Map();
  for (const [name, file] of Object.entries(LICENCES)) {
    const { version, license } = JSON.parse(read(`${name}/package.json`));
    const text = read(file);
    packagesByText.set(text, `${packagesByText.get(text) ?? ''}${name} ${version} (${license})\n`);
  }
  const sections = [...packagesByText].map(([text, packages]) => `${packages}\n${text}\n`);
  const opening = "Tickwell's built files contain code from these packages.\n";
  return [opening, ...sections].join(`\n${'-'.repeat(80)}\n\n`);
}

/** The first line of a script file. */
export const bannerOf = ({ name, version, license }) =>
  `/*! ${name} ${version} | ${license} | see ${NOTICES} */`;

/** Fails a build that copies code from a package which the notices leave out. */
export function checkNotices() {
  return {
    name: 'check-notices',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1];
        if (name && !LICENCES[name]) this.error(`Add ${name} to scripts/build/notices.js.`);
      }
      return null;
    },
  };
}

import MagicString from 'magic-string';

const POLICY = /(\w+)\.createPolicy\("lit-html",(\{createHTML:\w+=>\w+\})\)/;
const VERSIONS = /\(\w+\.\w+Versions\?\?=\[\]\)\.push\("[\d.]+"\)/;

/**
 * Keeps the Lit inside a script file from meeting a page's own. Lit makes a Trusted Types policy
 * named `lit-html` as it loads, and a second policy of one name throws. Here it is named
 * `tickwell`, and made once however many script files load. Lit's list of loaded versions is left
 * alone too, since a page's development build warns about every entry but its own.
 */
export function privateLit() {
  let renamed = false;
  return {
    name: 'private-lit',
    transform(code, id) {
      if (!/node_modules.(@lit|lit)/.test(id)) return null;
      const edited = new MagicString(code)
        .replace(POLICY, (_, factory, rules) => {
          renamed = true;
          return `(globalThis[Symbol.for("tickwell.policy")]??=${factory}.createPolicy("tickwell",${rules}))`;
        })
        .replace(VERSIONS, '0');
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
    },
    renderChunk(code) {
      if (!renamed && code.includes('createPolicy')) this.error("Lit's policy was not renamed.");
      if (/(Element|Html)Versions\b/.test(code)) this.error('Lit still lists its version.');
      return null;
    },
  };
}

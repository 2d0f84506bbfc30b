import { posix } from 'node:path';
import MagicString from 'magic-string';

export const EDGE_LIT = 'vendor/lit.edge.js';

const SPECIFIER = /(\bfrom |^import |\bimport\()(['"])([^'"]+)\2/gm;
const copyOf = (file) => file.replace(/\.js$/, '.edge.js');
/** An edge runtime is a server, though its bundler also asks for the `browser` condition. */
const onServer = (id) => (id === '#server-shadow' ? 'server/shadow.js' : id);

/**
 * Bundlers give an edge runtime Lit's build for browsers, which throws as it loads without a DOM.
 * So each module that leads to Lit gets a copy, `name.edge.js`, which leads to `EDGE_LIT` instead.
 * The other modules are shared, so there is still one of each engine, error class and context.
 */
export function edgeCopies() {
  return {
    name: 'edge-copies',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
      const leadsToLit = new Set(['lit']);
      // A set's loop also visits what is added to it on the way.
      for (const file of leadsToLit) {
        for (const { fileName, imports, dynamicImports } of chunks) {
          if ([...imports, ...dynamicImports].map(onServer).includes(file))
            leadsToLit.add(fileName);
        }
      }

      for (const { fileName, code } of chunks.filter(({ fileName }) => leadsToLit.has(fileName))) {
        const folder = posix.dirname(fileName);
        const source = code
          .replace(/^\/\/# sourceMappingURL=.*\n?/m, '')
          .replace(SPECIFIER, (whole, keyword, quote, id) => {
            if (id.startsWith('lit/'))
              this.error(`${fileName} may import only "lit", not "${id}".`);
            const file = id.startsWith('.') ? posix.join(folder, id) : onServer(id);
            if (!leadsToLit.has(file)) return whole;
            const path = posix.relative(folder, file === 'lit' ? EDGE_LIT : copyOf(file));
            return `${keyword}${quote}${path.replace(/^(?!\.)/, './')}${quote}`;
          });
        this.emitFile({ type: 'asset', fileName: copyOf(fileName), source });
      }
    },
  };
}

/**
 * Makes Lit's build for Node extend its stand-in for `HTMLElement` even where there is a real one.
 * A browser refuses to construct a class that is not registered, and a server's render does that.
 */
export function withoutDom() {
  return {
    name: 'without-dom',
    transform(code, id) {
      if (!/node.reactive-element\.js$/.test(id)) return null;
      const edited = new MagicString(code).replace('globalThis.HTMLElement??', '');
      if (!edited.hasChanged()) this.error("Lit's choice of a base class was not found.");
      return { code: edited.toString(), map: null };
    },
  };
}

import { minify } from 'terser';
import { asAscii } from './ascii.js';
import { forGzip, SHEETS } from './for-gzip.js';

/** Minifies a script file, and starts it with `banner`. */
export function terser(banner) {
  return {
    name: 'terser',
    // With Lit at the start, our own code lies together, within the 32 kB that gzip looks back over.
    transform: (code, id) =>
      /src.scripts/.test(id) ? { code: `import 'lit';${code}`, map: null } : null,
    async renderChunk(source) {
      const { edited, sheets } = forGzip(source, this.parse(source));
      const [opening, closing] = sheets.length
        ? [`\n(${SHEETS}=>{`, `})(${asAscii(JSON.stringify(sheets))});`]
        : ['', ''];
      const { code, map } = await minify(edited.toString(), {
        ecma: 2022,
        compress: { passes: 2, inline: 1 },
        // `ascii_only` keeps the script right on a page that is not served as UTF-8.
        format: { ascii_only: true, comments: false, preamble: banner + opening },
        sourceMap: {
          content: edited.generateMap({ hires: 'boundary', source: 'script' }).toString(),
        },
      });
      return { code: code + closing, map };
    },
  };
}

import { minify } from 'terser';

/** Minifies a script file, and starts it with `banner`. */
export function terser(banner) {
  return {
    name: 'terser',
    async renderChunk(source) {
      const { code, decoded_map: map } = await minify(source, {
        ecma: 2022,
        compress: { passes: 2 },
        // `ascii_only` keeps the script right on a page that is not served as UTF-8.
        format: { ascii_only: true, comments: false, preamble: banner },
        sourceMap: { asObject: true },
      });
      return { code, map };
    },
  };
}

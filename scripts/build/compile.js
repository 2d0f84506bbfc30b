import { existsSync, readdirSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform } from 'esbuild';

/** The names of the TypeScript files in a folder. */
export const namesIn = (folder) =>
  (existsSync(folder) ? readdirSync(folder) : []).flatMap((file) =>
    file.endsWith('.ts') ? file.slice(0, -3) : [],
  );

const options = {
  loader: 'ts',
  target: 'es2022',
  sourcemap: true,
  define: { LANGUAGE_PACKS: JSON.stringify(namesIn('src/locales')) },
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, useDefineForClassFields: true } },
};

/** Most of the source is in several builds, and is compiled for the first alone. */
const compiled = new Map();

/** Turns TypeScript into JavaScript. It checks no types: `tsc` does. */
export function compile() {
  return {
    name: 'compile',
    resolveId(source, importer) {
      if (!importer?.endsWith('.ts') || !source.startsWith('.')) return null;
      return this.resolve(resolve(dirname(importer), source.replace(/\.js$/, '.ts')), importer);
    },
    async transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const key = id + source;
      if (!compiled.has(key)) compiled.set(key, transform(source, { ...options, sourcefile: id }));
      const { code, map } = await compiled.get(key);
      return { code, map };
    },
  };
}

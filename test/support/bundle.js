// Bundles code as an app's bundler would: `tickwell/...` goes through the exports map to the build.
import { build } from 'esbuild';

/** A browser bundle of `source`. `files` are the modules that put bytes into it. */
export async function bundle(source, { resolveDir = process.cwd(), ...options } = {}) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: { contents: source, resolveDir },
    bundle: true,
    write: false,
    metafile: true,
    logLevel: 'silent',
    ...options,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput);
  return { code: outputFiles[0].text, files, warnings: warnings.map(({ text }) => text) };
}

/** Puts frameworks in development mode, where they warn. */
export const DEVELOPMENT = {
  'process.env.NODE_ENV': '"development"',
  __VUE_OPTIONS_API__: 'true',
  __VUE_PROD_DEVTOOLS__: 'false',
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'true',
};

/** A script that puts each module on `window`, with frameworks in development mode. */
export async function globalsScript(modules) {
  const lines = Object.entries(modules).map(
    ([name, id]) => `import * as ${name} from '${id}'; window.${name} = ${name};`,
  );
  const { code } = await bundle(lines.join('\n'), { define: DEVELOPMENT });
  return code;
}

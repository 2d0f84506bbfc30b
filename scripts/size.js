// Prints what a visitor downloads, and fails if anything is over its ceiling. With `--no-growth`,
// something that is over fails only if it has also outgrown its figure in docs/performance.md.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** In kB (1,000 bytes), gzipped at level 9. A ceiling may be lowered, and never raised. */
const CEILINGS = {
  'countdown-timer.min.js': 31,
  'interval-timer.min.js': 33,
  'trial.min.js': 36,
  'tickwell.min.js': 61,
  'useCountdown from tickwell/react': 15,
  'useCountdown from tickwell/vue': 15,
  'TrialProvider from tickwell/react': 16,
  'provideTrial from tickwell/vue': 16,
};

/** What an import adds to an app's first bundle: without the framework, or what is loaded later. */
async function bundled(name, entry) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from '${entry}';`, resolveDir: '.' },
    bundle: true,
    minify: true,
    write: false,
    format: 'esm',
    external: ['react', 'vue'],
    plugins: [
      {
        name: 'without-lazy',
        setup: ({ onResolve }) =>
          onResolve({ filter: /./ }, ({ kind }) =>
            kind === 'dynamic-import' ? { external: true } : undefined,
          ),
      },
    ],
  });
  return outputFiles[0].contents;
}

function statedSize(item) {
  const rows = readFileSync('docs/performance.md', 'utf8').replaceAll('`', '').split('\n');
  return Number(rows.find((row) => row.startsWith(`| ${item} `))?.split('|')[2]);
}

for (const [item, ceiling] of Object.entries(CEILINGS)) {
  const [name, entry] = item.split(' from ');
  const code = entry ? await bundled(name, entry) : readFileSync(`dist/${name}`);
  const size = gzipSync(code, { level: 9 }).length / 1000;
  const isOver = size > ceiling;
  console.log(`${item}: ${size.toFixed(1)} kB, ${isOver ? 'OVER' : 'within'} ${ceiling} kB`);
  // The stated figure is rounded to a tenth.
  const isAsStated = process.argv.includes('--no-growth') && size < statedSize(item) + 0.1;
  if (isOver && !isAsStated) process.exitCode = 1;
}

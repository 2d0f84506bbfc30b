// Prints what a visitor downloads, and fails if anything is over its limit.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** In kB (1,000 bytes), gzipped at level 9. Each is a limit, and not room to be used up. */
const BUDGETS = {
  'countdown-timer.min.js': 41,
  'countdown-bar.min.js': 52,
  'interval-timer.min.js': 42,
  'trial.min.js': 51,
  'tickwell.min.js': 84,
  'useDeadline from tickwell/react': 3.8,
  'useDeadline from tickwell/vue': 3.8,
  'useCountdown from tickwell/react': 22,
  'useCountdown from tickwell/vue': 22,
  'TrialProvider from tickwell/react': 26,
  'provideTrial from tickwell/vue': 26,
};

/**
 * These files miss their budgets, and could meet them only by losing features. Each is held at what
 * it weighs, so that it cannot grow. Lower these figures, and never raise them.
 */
const HELD_AT = { 'countdown-timer.min.js': 43.2, 'trial.min.js': 53.6, 'tickwell.min.js': 89.6 };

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

for (const [item, budget] of Object.entries(BUDGETS)) {
  const [name, entry] = item.split(' from ');
  const code = entry ? await bundled(name, entry) : readFileSync(`dist/${name}`);
  const size = gzipSync(code, { level: 9 }).length / 1000;
  const held = HELD_AT[item];
  const verdict = `${size > budget ? 'OVER' : 'within'} ${budget} kB${held ? `, held at ${held}` : ''}`;
  console.log(`${item}: ${size.toFixed(2)} kB, ${verdict}`);
  if (size > (held ?? budget)) process.exitCode = 1;
}

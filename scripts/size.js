// Fails if a script file has outgrown its limit. docs/performance.md says where the bytes go.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

/** In kB (1,000 bytes), gzipped at level 9. */
const LIMITS = {
  'countdown-timer.min.js': 31,
  'interval-timer.min.js': 33,
  'trial.min.js': 36,
  'tickwell.min.js': 61,
};

for (const [file, limit] of Object.entries(LIMITS)) {
  const size = gzipSync(readFileSync(`dist/${file}`), { level: 9 }).length / 1000;
  console.log(`${file}: ${size.toFixed(1)} kB, ${size > limit ? 'OVER' : 'within'} ${limit} kB`);
  if (size > limit) process.exitCode = 1;
}

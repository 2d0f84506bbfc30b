// Packs the project as `npm pack` does in a fresh clone. As a script: `node pack.js <file.tgz>`.
import { execFile } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { ROOT } from '../../scripts/serve.js';

/** `npm run` sets these to the checkout, and an npm that is started from it would go back there. */
const isOfThisRun = (name) => /^npm_(config_(local_)?prefix|package_|lifecycle_)/i.test(name);
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !isOfThisRun(name)),
);

/** Runs a program to its end and gives its output. A failure's message holds all that it printed. */
export async function run(cwd, [program, ...args], env) {
  const shell = process.platform === 'win32' && program === 'npm';
  const options = {
    cwd,
    env: { ...cleanEnv, ...env },
    shell,
    maxBuffer: 2 ** 26,
    timeout: 600_000,
  };
  try {
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export const makeTempFolder = () => mkdtempSync(join(tmpdir(), 'tickwell-'));

const NOT_SOURCE = /^(\.git|node_modules|dist|\.next|\.nuxt|\.output|\.angular|.*\.(tgz|zip))$/;

/** Copies a folder of the checkout, without what is installed or built in it. */
export function copyCheckout(folder, to) {
  const from = join(ROOT, folder);
  const filter = (path) => path === from || !NOT_SOURCE.test(basename(path));
  cpSync(from, to, { recursive: true, filter });
}

/**
 * Builds in a copy, so the checkout's own `dist` is neither used nor disturbed. `.ci/run` packs
 * once, and names that tarball in TICKWELL_TARBALL for every suite after it.
 */
export async function pack(tarball) {
  if (process.env.TICKWELL_TARBALL) return copyFileSync(process.env.TICKWELL_TARBALL, tarball);
  const copy = makeTempFolder();
  try {
    copyCheckout('.', copy);
    symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'), 'junction');
    const name = (await run(copy, ['npm', 'pack', '--silent'])).trim().split('\n').at(-1);
    copyFileSync(join(copy, name), tarball);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await pack(process.argv[2]);

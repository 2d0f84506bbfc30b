import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { bannerOf, NOTICES } from '../build/notices.js';
import { ROOT } from '../serve.js';

const DIST = join(ROOT, 'dist');

/** Packs a copy of the package that has the plan's manifest, and gives the tarball's path. */
function pack(manifest, folder) {
  const copy = join(folder, 'package');
  for (const path of [...manifest.files, 'README.md', 'LICENSE']) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  writeFileSync(join(copy, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  execFileSync('npm', ['pack', copy, '--silent', '--pack-destination', folder]);
  rmSync(copy, { recursive: true });
  return join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

/** The value of a script tag's `integrity` attribute. */
const integrityOf = (file) =>
  `sha384-${createHash('sha384').update(readFileSync(file)).digest('base64')}`;

/** Empties `folder`, and writes a release's files to it. */
export function gatherFiles({ manifest, notes }, folder) {
  const isBuilt = ['index.d.ts', 'tickwell.min.js'].every((file) => existsSync(join(DIST, file)));
  if (
    !isBuilt ||
    !readFileSync(join(DIST, 'tickwell.min.js'), 'utf8').startsWith(bannerOf(manifest))
  ) {
    throw new Error(`dist has no whole build of ${manifest.version}. Run "npm run build" first.`);
  }
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const write = (name, content) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  // A GitHub release has no folders, so the language packs lie beside the other files.
  const copy = (file) => write(basename(file), readFileSync(join(DIST, file)));

  const scripts = readdirSync(DIST, { recursive: true })
    .filter((file) => file.endsWith('.min.js'))
    .sort()
    .map(copy);
  const hashes = write(
    'integrity.txt',
    scripts.map((file) => `${basename(file)} ${integrityOf(file)}\n`).join(''),
  );
  const others = ['tickwell-worker.js', 'embed.html', 'embed.css', NOTICES].map(copy);
  const plugin = join(folder, `${manifest.name}-wordpress.zip`);
  execFileSync(process.execPath, [join(ROOT, 'scripts/build-wordpress.js'), plugin]);

  return {
    tarball: pack(manifest, folder),
    notes: write('notes.md', `${notes}\n`),
    attachments: [...scripts, hashes, ...others, plugin],
  };
}

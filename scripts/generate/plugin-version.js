import { readFileSync } from 'node:fs';

/** The WordPress plugin's two files that state a version, each with the one in package.json. */
export function withPluginVersion() {
  const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
  return Object.fromEntries(
    ['wordpress/tickwell/tickwell.php', 'wordpress/tickwell/readme.txt'].map((file) => [
      file,
      readFileSync(file, 'utf8').replace(/(?<=^ \* Version: |^Stable tag: ).*/m, version),
    ]),
  );
}

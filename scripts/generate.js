// Writes the files that are generated from the source. With --check, fails if any is out of date.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { createAngularDirectives } from './generate/angular-directives.js';
import { createApiReference } from './generate/api-reference.js';
import { createManifest } from './generate/manifest.js';
import { createOptionLists } from './generate/option-lists.js';
import { withPluginVersion } from './generate/plugin-version.js';
import { PUBLIC_API, recordApi } from './generate/public-api.js';
import { generateTypes, readChoices } from './generate-types.js';

const manifest = createManifest();
const files = {
  'custom-elements.json': JSON.stringify(manifest),
  'docs/api.md': createApiReference(manifest, readChoices()),
  [PUBLIC_API]: recordApi(manifest),
  ...createOptionLists(manifest),
  ...createAngularDirectives(manifest),
  ...(await generateTypes(manifest)),
  ...withPluginVersion(),
};

for (const [filepath, source] of Object.entries(files)) {
  // Prettier has no parser for PHP or plain text.
  const text = /\.(php|txt)$/.test(filepath)
    ? source
    : await format(source, { ...(await resolveConfig(filepath)), filepath });
  if (existsSync(filepath) && readFileSync(filepath, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${filepath} is out of date. Run "npm run generate".`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(filepath), { recursive: true });
    writeFileSync(filepath, text);
  }
}

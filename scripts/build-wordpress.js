// Zips the WordPress plugin with the script files from dist. Usage: build-wordpress.js [zip file]
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { NOTICES } from './build/notices.js';
import { ROOT } from './serve.js';

const [output = join(ROOT, 'wordpress/tickwell.zip')] = process.argv.slice(2);
const read = (file) => readFileSync(join(ROOT, file));
const filesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => statSync(join(ROOT, folder, file)).isFile())
    .map((file) => file.replaceAll(sep, '/'))
    .sort();

/** Little-endian fields, each given as `[bytes, value]`. */
function pack(...fields) {
  return Buffer.concat(
    fields.map(([bytes, value]) => {
      const buffer = Buffer.alloc(bytes);
      buffer.writeUIntLE(value, 0, bytes);
      return buffer;
    }),
  );
}

/** A zip archive. Every entry is dated 1980-01-01, so the same files give the same bytes. */
// prettier-ignore
function zip(files) {
  const entries = [];
  const directory = [];
  let offset = 0;
  for (const [path, content] of files) {
    const name = Buffer.from(path);
    // Gzip wraps the same deflated bytes and checksum. Node has a `crc32` only from 20.15.
    const gzip = gzipSync(content);
    const [data, checksum] = [gzip.subarray(10, -8), gzip.readUInt32LE(gzip.length - 8)];
    // Version needed, flags, method, time, date, checksum, both sizes, name and extra lengths.
    const header = pack(
      [2, 20], [2, 0], [2, 8], [2, 0], [2, 0x21], [4, checksum],
      [4, data.length], [4, content.length], [2, name.length], [2, 0],
    );
    const entry = Buffer.concat([pack([4, 0x04034b50]), header, name, data]);
    directory.push(pack([4, 0x02014b50], [2, 20]), header, pack([6, 0], [4, 0], [4, offset]), name);
    entries.push(entry);
    offset += entry.length;
  }
  const index = Buffer.concat(directory);
  const end = pack(
    [4, 0x06054b50], [4, 0], [2, files.size], [2, files.size], [4, index.length], [4, offset], [2, 0],
  );
  return Buffer.concat([...entries, index, end]);
}

/** The editor's modules as one classic script. It is not minified, so that it can be translated. */
async function editorScript() {
  const bundle = await rollup({ input: join(ROOT, 'wordpress/editor/index.js') });
  const { output } = await bundle.generate({ format: 'iife' });
  return Buffer.from(output[0].code);
}

const scripts = ['countdown-timer.min.js', 'countdown-bar.min.js', 'interval-timer.min.js'];
const missing = scripts.find((file) => !existsSync(join(ROOT, 'dist', file)));
if (missing) {
  console.error(`The plugin needs dist/${missing}. Run "npm run build:js" first.`);
  process.exit(1);
}
scripts.push(...filesIn('dist').filter((file) => /^locales\/.*\.min\.js$/.test(file)));

const files = new Map([
  ['tickwell/LICENSE', read('LICENSE')],
  ['tickwell/editor.js', await editorScript()],
  [`tickwell/assets/${NOTICES}`, read(`dist/${NOTICES}`)],
]);
for (const file of filesIn('wordpress/tickwell')) {
  files.set(`tickwell/${file}`, read(`wordpress/tickwell/${file}`));
}
for (const file of scripts) {
  // The source maps stay behind, so nothing should point to them.
  const source = String(read(`dist/${file}`)).replace(/^\/\/# sourceMappingURL=.*\n?/m, '');
  files.set(`tickwell/assets/${file}`, Buffer.from(source));
}

writeFileSync(output, zip(files));
console.log(`Wrote ${output}`);

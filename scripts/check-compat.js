// Fails if the built code uses something that one of the oldest supported browsers lacks.
import { readdirSync, readFileSync } from 'node:fs';
import { checkCss, checkJavaScript } from './compat/check.js';
import { EXCEPTIONS } from './compat/exceptions.js';
import { namesDefinedIn } from './compat/javascript.js';

/** Code that no browser runs, and copies of the modules. */
const SKIPPED = /^(cjs|server|testing)\b|\.edge\.js$|\.min\.js$/;
/** The script files are made from the modules too. This one is read for the Lit that they carry. */
const files = [
  'countdown-timer.min.js',
  ...readdirSync('dist', { recursive: true }).filter(
    (file) => /\.(js|css)$/.test(file) && !SKIPPED.test(file),
  ),
];

const read = (file) => readFileSync(`dist/${file}`, 'utf8');
const ownNames = new Set(
  files
    .filter((file) => file.endsWith('.js'))
    .map(read)
    .flatMap(namesDefinedIn),
);

const unused = new Set(Object.keys(EXCEPTIONS));
const problems = new Set();
for (const file of files) {
  const check = file.endsWith('.css') ? checkCss : checkJavaScript;
  for (const message of check(read(file), ownNames)) {
    const [name] = message.split(' is not in ');
    if (Object.hasOwn(EXCEPTIONS, name)) unused.delete(name);
    else problems.add(`dist/${file}: ${message}`);
  }
}
for (const name of unused) console.log(`The exception for ${name} can go.`);

if (problems.size) {
  console.error([...problems].join('\n'));
  console.error('\nWhat is used only where it exists is listed in scripts/compat/exceptions.js.');
  process.exitCode = 1;
} else console.log(`The oldest browsers have all that ${files.length} built files rely on.`);

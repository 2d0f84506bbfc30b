// Reads `data-prefix` from this script file's tag. Each entry imports it before any element.
import { builtIn } from '../base/built-in.js';
import { fail, guard } from '../base/errors.js';
import { isBlank, tidy } from '../base/options.js';
import { setTagPrefix } from '../elements/base/define.js';
import { createOwnScriptTest } from '../platform/own-script.js';

function readPrefix(text: string): string {
  const word = tidy(text, 'data-prefix').toLowerCase().replace(/-$/, '');
  if (/^[a-z][\w-]*$/.test(word)) return word;
  fail('invalid-option', 'data-prefix', text, 'is not a word of a to z, so "tickwell" is used');
}

if (typeof document !== 'undefined') {
  const tag =
    document.currentScript ?? [...builtIn(document, 'scripts')].find(createOwnScriptTest());
  const text = tag?.dataset.prefix;
  // Even after a bad prefix the plain names are left alone, since the page may need them.
  if (!isBlank(text)) setTagPrefix(guard(() => readPrefix(text)) ?? 'tickwell');
}

import css from '@eslint/css';
import { Linter } from 'eslint';
import { cssRule } from './css.js';
import { rulesFor } from './javascript.js';

const linter = new Linter();

const CSS = {
  files: ['*.css'],
  language: 'css/css',
  languageOptions: { tolerant: true },
  plugins: { css, compat: { rules: { css: cssRule } } },
  rules: { 'compat/css': 'error' },
};

// ESLint puts words of its own before the message that a restriction was given.
const messagesOf = (code, config, filename) =>
  linter
    .verify(code, config, { filename, allowInlineConfig: false })
    .map(({ message }) =>
      message.replace(/^(Unexpected use of '.*?'|'.*?' is restricted from being used)\. /, ''),
    );

/** What the oldest browsers lack in a style sheet. A lacking feature's name begins its message. */
export const checkCss = (code) => messagesOf(code, CSS, 'sheet.css');

/** The same for JavaScript, and for the `css` templates in it. `ownNames` are members of ours. */
export function checkJavaScript(code, ownNames = new Set()) {
  const config = {
    // Newer syntax is a parse error.
    languageOptions: { ecmaVersion: 2022 },
    rules: rulesFor(code, ownNames),
  };
  const sheets = [...code.matchAll(/\bcss`([^`]*)`/g)].map(([, sheet]) => sheet);
  return [...messagesOf(code, config, 'script.js'), ...sheets.flatMap(checkCss)];
}

import MagicString from 'magic-string';

const NOT_ASCII = /[\u0080-\uffff]/g;
const escape = (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Escapes what esbuild leaves as it is: regular expressions and templates. On a page that is not
 * served as UTF-8, a range of raw characters is a syntax error that stops the app's whole bundle.
 */
export function asciiOnly({ except }) {
  return {
    name: 'ascii-only',
    transform(code, id) {
      if (!id.endsWith('.ts') || except.test(id)) return null;
      const edited = new MagicString(code).replace(NOT_ASCII, escape);
      if (!edited.hasChanged()) return null;
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
    },
  };
}

import { walk } from 'estree-walker';
import { Features, transform } from 'lightningcss';
import MagicString from 'magic-string';
import { OLDEST_BROWSERS } from './oldest-browsers.js';

/** Lightning CSS takes each version as one number. */
const targets = Object.fromEntries(
  Object.entries(OLDEST_BROWSERS).map(([name, [major, minor]]) => [
    name,
    (major << 16) | (minor << 8),
  ]),
);

/** Minifies `css` templates, and takes the indentation out of `html` and `svg` ones. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (id.includes('node_modules') || !/(css|html|svg)`/.test(code)) return null;
      const edited = new MagicString(code);
      const rewrite = ({ start, end }, text) => end > start && edited.update(start, end, text);

      walk(this.parse(code), {
        enter: (node) => {
          if (node.type !== 'TaggedTemplateExpression') return;
          const { quasis } = node.quasi;
          if (node.tag.name === 'css') {
            if (quasis.length > 1) this.error('Put shared CSS in its own template.', node.start);
            const css = minifyCss(quasis[0].value.cooked, id);
            rewrite(quasis[0], css.replace(/[\\`]/g, '\\$&'));
          } else if (node.tag.name === 'html' || node.tag.name === 'svg') {
            const texts = minifyMarkup(quasis.map(({ value }) => value.raw));
            quasis.forEach((quasi, at) => rewrite(quasi, texts[at]));
          }
        },
      });
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
    },
  };
}

function minifyCss(source, filename) {
  // No style uses `light-dark()`, so the variables that would stand in for it are left out.
  if (source.includes('light-dark('))
    throw new Error(`${filename}: Safari 16 has no light-dark().`);
  // The stand-in for `:dir(rtl)` is a list of languages, which ignores the page's `dir`.
  const exclude = Features.LightDark | Features.DirSelector;
  const options = { filename, minify: true, targets, exclude };
  return String(transform({ ...options, code: Buffer.from(source) }).code);
}

/**
 * Between tags and bindings, white space that holds a line break is layout of the source, and
 * goes. A space that should show has to be written on the line.
 */
function minifyMarkup(texts) {
  const BINDING = '\0';
  return texts
    .join(BINDING)
    .split(/(<[^>]*>)/)
    .map((piece, at) =>
      at % 2
        ? piece.replace(/\s+/g, ' ').replace(/ >$/, '>')
        : piece.replace(/(^|\0)\s*\n\s*|\s*\n\s*(?=\0|$)/g, '$1').replace(/\s+/g, ' '),
    )
    .join('')
    .split(BINDING);
}

// Makes Markdown that was written for GitHub read the same in VitePress.
import { liveExamples } from './examples.js';

/** A heading's anchor as GitHub makes it, so that the manual's links work in both places. */
const slugify = (heading) =>
  heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

export const markdownOptions = (base) => ({
  anchor: { slugify },
  // Braces after a word are text in the manual, and not attributes.
  attrs: { disable: true },
  theme: { light: 'github-light-high-contrast', dark: 'github-dark-high-contrast' },
  config(md) {
    md.use(liveExamples);
    md.renderer.rules.code_inline = (tokens, at) => {
      const { content } = tokens[at];
      // Without `v-pre`, Vue would evaluate a template's `{{ }}`.
      const code = `<code v-pre>${md.utils.escapeHtml(content)}</code>`;
      // The npm package has no demos, so the manual names them and only the site links to them.
      const isDemo =
        /^\/?demo\/[\w-]+\.html$/.test(content) && tokens[at - 1]?.type !== 'link_open';
      return isDemo
        ? `<a href="${base}${content.replace(/^\//, '')}" target="_self">${code}</a>`
        : code;
    };
  },
});

// What the kinds of code share.
import { forHtml, forScript } from './escape.js';
import { LANGUAGE_PACKS } from './fields.js';
import { compact } from './timer.js';

export const lines = (...all) => all.flat().filter(Boolean).join('\n');
export const paragraphs = (...all) => all.filter(Boolean).join('\n\n');
export const indent = (text) => text.replace(/^(?=.)/gm, '  ');
export const camelCase = (name) =>
  name.replace(/(?<=[a-z])-(.)/g, (_, first) => first.toUpperCase());

export const hasPack = (lang) => Object.hasOwn(LANGUAGE_PACKS, lang);
export const packImport = (lang) => hasPack(lang) && `import "tickwell/locales/${lang}";`;

export const cssOf = (styles) =>
  Object.entries(styles)
    .map(([name, value]) => `${name}: ${value}`)
    .join('; ');

/** A JavaScript literal. Each item of a list stands on one line. */
export function literal(value, isItem = false) {
  if (typeof value !== 'object') return typeof value === 'string' ? forScript(value) : `${value}`;
  if (Array.isArray(value))
    return lines(
      '[',
      value.map((item) => indent(`${literal(item, true)},`)),
      ']',
    );
  const entries = Object.entries(value).map(
    ([name, each]) => `${/^\w+$/.test(name) ? name : forScript(name)}: ${literal(each)}`,
  );
  return isItem
    ? `{ ${entries.join(', ')} }`
    : lines(
        '{',
        entries.map((entry) => indent(`${entry},`)),
        '}',
      );
}

/** JSON is easier to read in single quotes, where its own need no escaping. */
const quoted = (value) =>
  /^[[{]/.test(value)
    ? `'${forHtml(value).replaceAll('&quot;', '"').replaceAll("'", '&#39;')}'`
    : `"${forHtml(value)}"`;

/** An element in HTML, or in a Vue or Angular template. Its content must be escaped already. */
export function htmlTag(tag, attributes, ...content) {
  const written = Object.entries(compact(attributes)).map(([name, value]) =>
    value === true ? name : `${name}=${quoted(value)}`,
  );
  const oneLine = `<${[tag, ...written].join(' ')}>`;
  const start = oneLine.length < 70 ? oneLine : lines(`<${tag}`, written.map(indent), '>');
  return lines(content) ? lines(start, indent(lines(content)), `</${tag}>`) : `${start}</${tag}>`;
}

/** A bar's button, in HTML or in a Vue template. */
export const buttonHtml = ({ button }) =>
  button && `<a slot="action" href="${forHtml(button.href)}">${forHtml(button.text)}</a>`;

/** A timer's HTML under its heading, aligned. `write` makes the heading's words safe. */
export function withHeading({ heading, headingEnds, look }, element, write = forHtml) {
  if (!look.align) return element;
  const title =
    heading &&
    `<p${headingEnds ? ' class="tickwell-heading"' : ''}><strong>${write(heading)}</strong></p>`;
  return htmlTag('div', { style: `text-align: ${look.align}` }, title, element);
}

/** The CSS that a timer needs beside its own `style` attribute. */
export const rulesOf = ({ type, tag, styles, headingEnds, waits, design }) =>
  lines(
    // The trial's elements are made by `init()`, so they take their colours from a rule.
    type === 'trial' &&
      cssOf(styles) &&
      `${tag}, ${tag.replace(/banner$/, 'ended')} { ${cssOf(styles)} }`,
    headingEnds &&
      `.tickwell-heading:has(+ :state(expired)${waits ? ', + :state(hidden), + :not(:defined)' : ''}) { display: none }`,
    design?.css,
  );

/** The name of a timer's component, in every framework. */
export const componentOf = ({ tag }) =>
  camelCase(tag).replace(/^./, (first) => first.toUpperCase());

/** A component's props: the attributes, with objects in place of JSON. */
export const propsOf = ({ attributes }) =>
  Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [
      name,
      ['labels', 'messages', 'phases'].includes(name) ? JSON.parse(value) : value,
    ]),
  );

/** The options of `Tickwell.init()`. */
export function trialOptions({ attributes, position, blocks }) {
  return {
    ...compact({
      trialEndDate: attributes['trial-end-date'],
      timeZone: attributes.timezone,
      upgradeUrl: attributes['upgrade-url'],
      position,
      theme: attributes.theme,
      locale: attributes.lang,
      messages: attributes.messages && JSON.parse(attributes.messages),
    }),
    ...(!blocks && { ended: false }),
  };
}

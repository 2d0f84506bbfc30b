import { forJsxAttribute, forJsxText, forScript } from './escape.js';
import { compact } from './timer.js';
import {
  camelCase,
  componentOf,
  hasPack,
  indent,
  lines,
  literal,
  packImport,
  propsOf,
  rulesOf,
  trialOptions,
} from './writing.js';

function jsx(component, props, children) {
  const written = Object.entries(props).map(([name, value]) => {
    if (value === true) return camelCase(name);
    const text = typeof value === 'string' ? forJsxAttribute(value) : `{${literal(value)}}`;
    return `${camelCase(name)}=${text}`;
  });
  const end = children ? lines('>', indent(children), `</${component}>`) : '/>';
  return lines(`<${component}`, written.map(indent), end);
}

/** The rules hold nothing that a user typed but hex colours, so they can stand in backticks. */
const styleElement = (rules) => rules && lines('<style>{`', indent(rules), '`}</style>');

/** A design's HTML as JSX, which drops the space between two lines unless it is written out. */
const jsxOf = (markup) =>
  markup
    .replaceAll(' class=', ' className=')
    .replaceAll('<br>', '<br />')
    .replace(/(<\/(?:b|span|button)>)(?=\n *<[^/])/g, '$1{" "}');

function reactModule(component, signature, lang, body) {
  return [
    lines(
      // A language pack has to register itself in the browser too.
      hasPack(lang) && '"use client";',
      `import { ${component} } from "tickwell/react";`,
      packImport(lang),
    ),
    lines(
      `export default function ${signature} {`,
      indent(lines('return (', indent(body), ');')),
      '}',
    ),
  ].join('\n\n');
}

export function reactCode(timer) {
  const { type, attributes, styles, design, heading, headingEnds, message, button, expired } =
    timer;
  const rules = styleElement(rulesOf(timer));
  if (type === 'trial') {
    const provider = jsx('TrialProvider', trialOptions(timer), lines(rules, '{children}'));
    return reactModule('TrialProvider', 'Trial({ children })', attributes.lang, provider);
  }
  const component = componentOf(timer);
  const style = Object.entries(styles).map(([name, value]) => [
    name.startsWith('--') ? name : camelCase(name),
    value,
  ]);
  const props = compact({
    className: design?.className,
    ...propsOf(timer),
    style: style.length > 0 && Object.fromEntries(style),
  });
  const content = lines(
    design && jsxOf(design.markup),
    message && forJsxText(message),
    button &&
      `<a slot="action" href=${forJsxAttribute(button.href)}>${forJsxText(button.text)}</a>`,
    expired && `<span slot="expired">${forJsxText(expired)}</span>`,
  );
  const children = lines(
    rules,
    heading &&
      `<p${headingEnds ? ' className="tickwell-heading"' : ''}><strong>${forJsxText(heading)}</strong></p>`,
    jsx(component, props, content),
  );
  const { align } = timer.look;
  const box = align
    ? lines(`<div style={{ textAlign: ${forScript(align)} }}>`, indent(children), '</div>')
    : lines('<>', indent(children), '</>');
  return reactModule(component, 'Timer()', attributes.lang, box);
}

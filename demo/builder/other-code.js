import { forJsxAttribute, forJsxText, forScript, forShortcode } from './escape.js';
import {
  hasPack,
  HEADING_RULE,
  indent,
  lines,
  literal,
  trialOptions,
  trialRule,
} from './html-code.js';
import { compact } from './timer.js';

export function shortcode({ type, attributes, look, heading, expired }) {
  // With no zone the plugin would use the site's.
  const timezone = attributes.target && (attributes.timezone ?? 'visitor');
  const written = Object.entries(
    compact({ ...attributes, timezone, ...look, heading, expired }),
  ).map(([name, value]) => `${name}="${forShortcode(String(value))}"`);
  return `[tickwell_${type === 'interval' ? 'interval_timer' : type} ${written.join(' ')}]`;
}

const camelCase = (name) => name.replace(/(?<=[a-z])-(.)/g, (_, first) => first.toUpperCase());

function jsx(component, props, children) {
  const written = Object.entries(props).map(([name, value]) => {
    if (value === true) return camelCase(name);
    const text = typeof value === 'string' ? forJsxAttribute(value) : `{${literal(value)}}`;
    return `${camelCase(name)}=${text}`;
  });
  const end = children ? lines('>', indent(children), `</${component}>`) : '/>';
  return lines(`<${component}`, written.map(indent), end);
}

const styleElement = (rule) => rule && `<style>{${forScript(rule)}}</style>`;

function reactModule(component, signature, lang, body) {
  return [
    lines(
      // A language pack has to register itself in the browser too.
      hasPack(lang) && '"use client";',
      `import { ${component} } from "tickwell/react";`,
      hasPack(lang) && `import "tickwell/locales/${lang}";`,
    ),
    lines(
      `export default function ${signature} {`,
      indent(lines('return (', indent(body), ');')),
      '}',
    ),
  ].join('\n\n');
}

export function reactCode(timer) {
  const { type, attributes, styles, heading, headingEnds, expired } = timer;
  if (type === 'trial') {
    const children = lines(styleElement(trialRule(timer)), '{children}');
    const provider = jsx('TrialProvider', trialOptions(timer), children);
    return reactModule('TrialProvider', 'Trial({ children })', attributes.lang, provider);
  }
  const component = type === 'interval' ? 'IntervalTimer' : 'CountdownTimer';
  const style = Object.entries(styles).map(([name, value]) => [
    name === 'font-size' ? 'fontSize' : name,
    value,
  ]);
  const props = compact({
    ...attributes,
    labels: attributes.labels && JSON.parse(attributes.labels),
    messages: attributes.messages && JSON.parse(attributes.messages),
    style: style.length > 0 && Object.fromEntries(style),
  });
  const children = lines(
    styleElement(headingEnds && HEADING_RULE),
    heading &&
      `<p${headingEnds ? ' className="tickwell-heading"' : ''}><strong>${forJsxText(heading)}</strong></p>`,
    jsx(component, props, expired && `<span slot="expired">${forJsxText(expired)}</span>`),
  );
  const box = lines(
    `<div style={{ textAlign: ${forScript(timer.look.align)} }}>`,
    indent(children),
    '</div>',
  );
  return reactModule(component, 'Timer()', attributes.lang, box);
}

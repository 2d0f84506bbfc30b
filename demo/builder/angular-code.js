import {
  camelCase,
  componentOf,
  cssOf,
  htmlTag,
  indent,
  lines,
  literal,
  packImport,
  paragraphs,
  propsOf,
  rulesOf,
  trialOptions,
  withHeading,
} from './writing.js';

/** A template gives meaning to braces, `@` and more, so all but plain words go into a field of the class. */
const isPlain = (value) =>
  value === true || (typeof value === 'string' && /^[\p{L}\d _.,:/#%+!?’-]*$/u.test(value));

const inBackticks = (name, text) => text && lines(`${name}: \``, indent(text), '`,');

function trialCode(timer) {
  const rules = rulesOf(timer);
  const provider = `provideTrial(${literal(trialOptions(timer))}),`;
  return paragraphs(
    lines(
      'import type { ApplicationConfig } from "@angular/core";',
      'import { provideTrial } from "tickwell/angular";',
      packImport(timer.attributes.lang),
    ),
    lines(
      'export const appConfig: ApplicationConfig = {',
      indent(lines('providers: [', indent(provider), '],')),
      '};',
    ),
    rules && lines('// For the colours, add this to styles.css:', `// ${rules}`),
  );
}

export function angularCode(timer) {
  const { type, tag, design, message, button, expired } = timer;
  if (type === 'trial') return trialCode(timer);

  const fields = [];
  function field(name, value) {
    fields.push(
      `readonly ${name} = ${literal(value)}${typeof value === 'object' ? ' as const' : ''};`,
    );
    return name;
  }
  const words = (name, text) => (isPlain(text) ? text : `{{ ${field(name, text)} }}`);

  const attributes = { class: design?.className };
  for (const [attribute, value] of Object.entries(propsOf(timer))) {
    const name = camelCase(attribute);
    if (isPlain(value)) attributes[name] = value;
    else attributes[`[${name}]`] = field(name, value);
  }
  const element = htmlTag(
    tag,
    { ...attributes, style: cssOf(timer.styles) },
    design?.markup,
    message && words('message', message),
    button &&
      `<a slot="action" href="${words('address', button.href)}">${words('buttonText', button.text)}</a>`,
    expired && `<span slot="expired">${words('closingWords', expired)}</span>`,
  );
  const template = withHeading(timer, element, (heading) => words('heading', heading));
  const directive = componentOf(timer);
  const metadata = lines(
    'selector: "app-timer",',
    `imports: [${directive}],`,
    inBackticks('template', template),
    inBackticks('styles', rulesOf(timer)),
  );
  return paragraphs(
    lines(
      'import { Component } from "@angular/core";',
      `import { ${directive} } from "tickwell/angular/elements";`,
      packImport(timer.attributes.lang),
    ),
    lines(
      '@Component({',
      indent(metadata),
      '})',
      fields.length
        ? lines('export class Timer {', fields.map(indent), '}')
        : 'export class Timer {}',
    ),
  );
}

import { forHtml } from './escape.js';
import {
  buttonHtml,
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

const section = (tag, content, start = tag) => content && lines(`<${start}>`, content, `</${tag}>`);

function vueFile(timer, imported, setup, template) {
  const imports = lines(
    `import { ${imported} } from "tickwell/vue";`,
    packImport(timer.attributes.lang),
  );
  return paragraphs(
    section('script', paragraphs(imports, setup), 'script setup'),
    section('template', indent(template)),
    section('style', rulesOf(timer)),
  );
}

export function vueCode(timer) {
  const { type, design, expired } = timer;
  if (type === 'trial') {
    return vueFile(
      timer,
      'provideTrial',
      `provideTrial(${literal(trialOptions(timer))});`,
      '<slot />',
    );
  }
  const attributes = { class: design?.className };
  const constants = [];
  for (const [name, value] of Object.entries(propsOf(timer))) {
    if (typeof value === 'object') {
      constants.push(`const ${name} = ${literal(value)};`);
      attributes[`:${name}`] = name;
    } else attributes[name] = value;
  }
  const component = componentOf(timer);
  const element = htmlTag(
    component,
    { ...attributes, style: cssOf(timer.styles) },
    design?.markup ?? forHtml(timer.message ?? ''),
    buttonHtml(timer),
    expired && `<template #expired>${forHtml(expired)}</template>`,
  );
  return vueFile(timer, component, lines(constants), withHeading(timer, element));
}

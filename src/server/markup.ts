import { noChange, nothing, type TemplateResult } from 'lit';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"'\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** One attribute, with its leading space. */
export const attribute = (name: string, value: string): string =>
  value ? ` ${name}="${escapeHtml(value)}"` : ` ${name}`;

/** Marks a binding's place. No template holds this character. */
const HOLE = '\0';
const TAG = /(<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>)/i;
const ATTRIBUTE = /\s+([^\s=/>]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s>]+?)(?=\s|\/?>)))?/g;

const isTemplate = (value: object): value is TemplateResult => '_$litType$' in value;
const isAbsent = (value: unknown): boolean =>
  value == null || value === nothing || value === noChange;

/** What Lit would draw for a value, as HTML. It knows plain bindings, and no directives. */
export function toMarkup(value: unknown): string {
  if (isAbsent(value)) return '';
  if (typeof value !== 'object') return escapeHtml(String(value));
  if (isTemplate(value as object)) return fillTemplate(value as TemplateResult);
  if (Symbol.iterator in (value as object)) {
    return [...(value as Iterable<unknown>)].map(toMarkup).join('');
  }
  throw new TypeError('A template that a server renders takes text, templates and lists only.');
}

function fillTemplate({ strings, values }: TemplateResult): string {
  let at = 0;
  const next = (): unknown => values[at++];
  return strings
    .join(HOLE)
    .split(TAG)
    .map((piece, index) =>
      index % 2 ? fillTag(piece, next) : piece.replaceAll(HOLE, () => toMarkup(next())),
    )
    .join('');
}

function fillTag(tag: string, next: () => unknown): string {
  return tag.replace(ATTRIBUTE, (whole, name: string, ...forms: (string | undefined)[]) => {
    if (!whole.includes(HOLE)) return whole;
    const [first = '', ...statics] = (forms[0] ?? forms[1] ?? forms[2] ?? name).split(HOLE);
    const values = statics.map(next);
    const [value] = values;

    if (name[0] === '?') return value && !isAbsent(value) ? ` ${name.slice(1)}` : '';
    // A field's state has an attribute that sets it at first. Other properties need a script.
    if (name === '.checked') return value && !isAbsent(value) ? ' checked' : '';
    if (name === '.value') return isAbsent(value) ? '' : attribute('value', String(value));
    if (/^[.@\0]/.test(name) || values.includes(nothing)) return '';

    const text = statics.map((after, at) => escapeHtml(String(values[at] ?? '')) + after);
    return ` ${name}="${first}${text.join('')}"`;
  });
}

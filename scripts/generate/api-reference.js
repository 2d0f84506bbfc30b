const code = (text) => `\`${text}\``;
const cell = (text = '') => text.replace(/\s+/g, ' ').replaceAll('|', '\\|');

function table(heading, entries = [], label = ({ name }) => code(name)) {
  if (!entries.length) return [];
  const rows = entries.map((entry) => `| ${label(entry)} | ${cell(entry.description)} |`);
  return [`| ${heading} | Meaning |\n|---|---|\n${rows.join('\n')}`];
}

/** The types that several attributes share, as the reference names them. */
const KINDS = [
  [/^Flag$/, 'switch'],
  [/InstantInput/, '[date](limits.md#dates)'],
  [/DurationInput/, '[duration](limits.md#durations)'],
  [/ThresholdInput/, 'duration or percentage'],
  [/MilestonesInput/, 'list of durations or percentages'],
  [/^(List|Paths)/, 'list'],
  [/Messages|PhaseInput|Links|Features|Record|Labels/, 'JSON'],
  [/^Maybe<number/, 'number'],
];

function attributeTable(element, choices) {
  const rows = element.attributes.map(({ name, fieldName, type, description }) => {
    const kind = KINDS.find(([pattern]) => pattern.test(type.text))?.[1];
    const words = choices(element.name, fieldName)?.map(code).join(', ');
    const given = element.members.find((member) => member.name === fieldName).default;
    // A default of one word is a value to write, and a longer one is a description.
    const byDefault = given
      ? given.includes(' ')
        ? given
        : code(given)
      : kind === 'switch'
        ? 'off'
        : 'none';
    return `| ${code(name)} | ${kind ?? words ?? 'text'} | ${cell(byDefault)} | ${cell(description)} |`;
  });
  return `| Attribute | Type | Default | Meaning |\n|---|---|---|---|\n${rows.join('\n')}`;
}

function section(element, choices) {
  const { members } = element;
  const call = ({ name, parameters = [] }) => code(`${name}(${parameters.map((p) => p.name)})`);
  return [
    `## \`<${element.tagName}>\``,
    element.summary,
    attributeTable(element, choices),
    ...table(
      'Property',
      members.filter(({ kind, attribute }) => kind === 'field' && !attribute),
    ),
    ...table(
      'Method',
      members.filter(({ kind }) => kind === 'method'),
      call,
    ),
    ...table('Event', element.events),
    ...table('Slot', element.slots, ({ name }) => (name ? code(name) : '(default)')),
    ...table('Part', element.cssParts),
    ...table('Custom property', element.cssProperties),
    ...table('`:state()`', element.cssStates),
  ].join('\n\n');
}

/** docs/api.md */
export function createApiReference(manifest, choices) {
  return [
    '<!-- Generated from the class comments in src/elements by `npm run generate`. -->',
    '# Element reference',
    'This page lists every attribute, method, event, part and custom property of the seven elements. To learn one of them, begin with [getting started](getting-started.md).',
    'Each attribute is also a property, in camel case: `dismiss-for` is `dismissFor`. A switch is on when it is there, and off when it says `"false"`. A list is separated by commas or spaces. As properties, lists may be arrays and JSON may be objects. Events bubble and cross shadow roots.',
    ...manifest.modules
      .flatMap(({ declarations }) => declarations)
      .map((element) => section(element, choices)),
  ].join('\n\n');
}

// Built code has no types, so most members are known by their names alone. One is refused when each
// interface that has a member of that name is lacking it, as with `ariaModal`.
import { walk } from 'estree-walker';
import { parseAst } from 'rollup/parseAst';
import { data, lackedBy } from './support.js';

/** The interfaces that code reaches through a global, so that their members are known for sure. */
const GLOBALS_OF = {
  Document: ['document'],
  Navigator: ['navigator'],
  Performance: ['performance'],
  Window: ['window', 'globalThis'],
};

const entriesOf = (feature) => Object.entries(feature).filter(([name]) => name !== '__compat');
const { builtins } = data.javascript;
const interfaces = [data.api, builtins, builtins.Intl].flatMap(entriesOf);

/** The data does not mark the language's static members, but their specifications' addresses do. */
const isStatic = (key, { __compat: { spec_url: url } = {} }) =>
  key.endsWith('_static') || (/tc39/.test(url) && !/\.prototype\./i.test(url));

const globals = [];
const knownMembers = [];
const membersByName = [];
/** A name that some interface has in every browser, such as `duration`, proves nothing. */
const commonNames = new Set();

for (const [owner, feature] of interfaces) {
  const lack = (name, feature) => ({ message: `${name} is not in ${lackedBy(feature)}.` });
  if (lackedBy(feature)) {
    globals.push({ name: owner, ...lack(owner, feature) });
    membersByName.push({ property: owner, ...lack(owner, feature) });
    continue;
  }
  for (const [key, member] of entriesOf(feature)) {
    const property = key.replace(/_static$/, '');
    if (!lackedBy(member)) commonNames.add(property);
    else if (isStatic(key, member)) {
      knownMembers.push({ object: owner, property, ...lack(`${owner}.${property}`, member) });
    } else {
      const restriction = { property, ...lack(property, member) };
      membersByName.push(restriction);
      for (const object of GLOBALS_OF[owner] ?? []) knownMembers.push({ object, ...restriction });
      if (owner === 'Window') globals.push({ name: property, ...lack(property, member) });
    }
  }
}

/** The names of the members that some code gives to its own objects and classes. */
export function namesDefinedIn(code) {
  const names = [];
  walk(parseAst(code), {
    enter({ key }, parent) {
      if (key && parent.type !== 'ObjectPattern') names.push(key.name);
    },
  });
  return names;
}

/**
 * ESLint's own rules, set to refuse what one of the oldest browsers lacks. A member that is in
 * `ownNames`, such as `locale`, is taken to be ours.
 */
export function rulesFor(code, ownNames) {
  // ESLint is slow to check a long list of restrictions, so it gets only those that could apply.
  const words = new Set(code.match(/\w+/g));
  const applying = (restrictions) => {
    const found = restrictions.filter(({ name, property }) => words.has(name ?? property));
    return [...new Map(found.map((one) => [JSON.stringify(one), one])).values()];
  };
  const foreign = membersByName.filter(
    ({ property }) => !commonNames.has(property) && !ownNames.has(property),
  );
  return {
    'no-restricted-globals': ['error', ...applying(globals)],
    'no-restricted-properties': ['error', ...applying([...knownMembers, ...foreign])],
  };
}

import { data, lackedBy } from './support.js';

const { properties, selectors, types, 'at-rules': atRules } = data.css;

/** Functions are filed under their type of value, as in `color.color-mix`, or at the top. */
const functions = Object.assign({}, ...Object.values(types), types.gradient, types);

/** An ESLint rule that refuses what one of the oldest browsers lacks, outside `@supports`. */
export const cssRule = {
  create(context) {
    const ancestorsOf = (node) => context.sourceCode.getAncestors(node);
    const isAsked = (node) =>
      ancestorsOf(node).some(({ type, name }) => type === 'Atrule' && name === 'supports');
    const check = (node, name, feature) => {
      const browsers = lackedBy(feature);
      if (browsers && !isAsked(node))
        context.report({ node, message: `${name} is not in ${browsers}.` });
    };

    /** The pseudo-classes and pseudo-elements that each selector of a rule needs and may not get. */
    const needs = new Map();

    return {
      Atrule: (node) => check(node, `@${node.name}`, atRules[node.name]),
      Feature: (node) => check(node, `(${node.name})`, atRules.media[node.name]),
      NestingSelector: (node) => check(node, '&', selectors.nesting),
      Dimension: (node) => check(node, node.unit, types.length[node.unit]),
      Declaration(node) {
        const hasPrefixed = ancestorsOf(node)
          .at(-1)
          .children?.some(({ property }) => property === `-webkit-${node.property}`);
        if (!hasPrefixed) check(node, node.property, properties[node.property]);
      },
      'Declaration > Value > Identifier'(node) {
        const { property } = ancestorsOf(node).at(-2);
        if (lackedBy(properties[property])) return;
        check(node, `${property}: ${node.name}`, properties[property]?.[node.name]);
      },
      Function(node) {
        const feature = functions[node.name];
        if (node.children[0]?.name === 'from')
          check(node, `${node.name}(from)`, feature?.relative_syntax);
        else check(node, `${node.name}()`, feature);
      },
      'PseudoClassSelector, PseudoElementSelector'(node) {
        const ancestors = ancestorsOf(node);
        check(node, `:${node.name}`, selectors[node.name]);
        // These two forgive a selector that the browser does not know.
        if (
          !lackedBy(selectors[node.name]) ||
          ancestors.some(({ name }) => name === 'is' || name === 'where')
        )
          return;
        const selector = ancestors.find(({ type }) => type === 'Selector');
        needs.set(selector, new Set(needs.get(selector)).add(node.name));
      },
      // A browser drops a whole rule for one selector that it does not know. So even a selector
      // that is optional must not share a rule with one that does without it.
      'Rule > SelectorList:exit'(node) {
        const kinds = new Set(
          node.children.map((selector) => [...(needs.get(selector) ?? [])].sort().join()),
        );
        if (kinds.size > 1 && !isAsked(node)) {
          const text = context.sourceCode.getText(node);
          context.report({
            node,
            message: `An older browser drops all of "${text}". Split the rule.`,
          });
        }
      },
    };
  },
};

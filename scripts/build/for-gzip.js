import { walk } from 'estree-walker';
import MagicString from 'magic-string';

/** Starts each string of CSS in a script file, until `forGzip` has found it. */
export const SHEET_MARK = '/*sheet*/';
/** The variable that holds a script file's CSS. */
export const SHEETS = 'CSS_';

/**
 * Edits that change only how well a script file compresses. It gives the edited code, and the CSS
 * that it took out: gzip does better on all of that in one place than on CSS between pieces of code.
 */
export function forGzip(source, program) {
  const edited = new MagicString(source);
  const sheets = [];
  const privateNames = [[]];
  walk(program, {
    enter(node) {
      if (node.type === 'ClassBody') {
        // Every class numbers its `#private` members from the start, so the shortest names recur.
        const keys = node.body.filter(({ key }) => key?.type === 'PrivateIdentifier');
        privateNames.push([...privateNames.at(-1), ...new Set(keys.map(({ key }) => key.name))]);
      } else if (node.type === 'PrivateIdentifier') {
        edited.update(node.start, node.end, `#_${privateNames.at(-1).lastIndexOf(node.name)}`);
      } else if (node.type === 'VariableDeclaration' && node.kind === 'const') {
        edited.update(node.start, node.start + 'const'.length, 'let');
      } else if (node.type === 'Literal' && node.value?.startsWith?.(SHEET_MARK)) {
        const at = sheets.push(node.value.slice(SHEET_MARK.length)) - 1;
        edited.update(node.start, node.end, `${SHEETS}[${at}]`);
      }
    },
    leave({ type }) {
      if (type === 'ClassBody') privateNames.pop();
    },
  });
  return { edited, sheets };
}

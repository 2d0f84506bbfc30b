import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import ts from 'typescript';

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const FILE = local('provider-cases.ts');

const [{ text }] = buildSync({
  entryPoints: [FILE],
  bundle: true,
  format: 'esm',
  write: false,
}).outputFiles;
const { CASES } = await import(`data:text/javascript,${encodeURIComponent(text)}`);

it('the providers’ cases fit the types of their SDKs', () => {
  const program = ts.createProgram([FILE], {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.NodeNext,
    types: [],
    // The source stands in for the declarations, which `npm test` does not build.
    paths: { 'tickwell/core': [local('../../../src/core.ts')] },
  });
  const file = program.getSourceFile(FILE);
  const problems = program.getSemanticDiagnostics(file).map(({ start, messageText }) => {
    const { line } = file.getLineAndCharacterOfPosition(start);
    return `${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
  assert.deepEqual(problems, []);
});

for (const [provider, cases] of Object.entries(CASES)) {
  describe(provider, () => {
    for (const [name, read, expected] of cases) {
      const isRefused = expected === 'refused';
      it(`${isRefused ? 'refuses' : 'reads'} ${name}`, (t) => {
        const log = t.mock.method(console, 'error', () => {});
        const none = { trialEndDate: null, trialStartDate: null, paid: false, autoRenews: false };
        assert.deepEqual(read(), isRefused ? none : expected);
        assert.equal(log.mock.callCount(), isRefused ? 1 : 0);
      });
    }
  });
}

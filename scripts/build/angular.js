import { readdirSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';

const FOLDER = resolve('src/angular/elements');

/** The files that Angular's compiler turns into JavaScript, in place of esbuild. */
export const DIRECTIVES = /src[\\/]angular[\\/]elements[\\/][^\\/]+\.ts$/;

/**
 * Compiles the directives in partial mode, which an app's own Angular finishes. It gives the text of
 * each output by its file name. `tsc` checks the types, so only this folder and Angular are read.
 */
async function compile() {
  const [{ default: ts }, { NgtscProgram, formatDiagnostics }] = await Promise.all([
    import('typescript'),
    import('@angular/compiler-cli'),
  ]);
  const options = {
    compilationMode: 'partial',
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    experimentalDecorators: true,
    verbatimModuleSyntax: true,
    declaration: true,
    sourceMap: true,
    inlineSources: true,
    noLib: true,
    types: [],
  };
  const outputs = new Map();
  const host = ts.createCompilerHost(options);
  const isNeeded = (file) => dirname(resolve(file)) === FOLDER || file.includes('/@angular/');
  host.fileExists = (file) => isNeeded(file) && ts.sys.fileExists(file);
  host.writeFile = (file, text) => outputs.set(basename(file), text);

  const files = readdirSync(FOLDER).map((file) => resolve(FOLDER, file));
  const program = new NgtscProgram(files, options, host);
  const problems = [...program.getNgSemanticDiagnostics(), ...program.emit().diagnostics];
  if (problems.length) throw new Error(formatDiagnostics(problems));
  return outputs;
}

let compiled;

/** Builds `tickwell/angular/elements`. With `types`, it also writes the declarations that templates are checked against. */
export function angularDirectives({ types = false } = {}) {
  return {
    name: 'angular-directives',
    async load(id) {
      if (!DIRECTIVES.test(id)) return null;
      const outputs = await (compiled ??= compile());
      const output = (extension) => outputs.get(basename(id, '.ts') + extension);
      if (types) {
        const fileName = `angular/elements/${basename(id, '.ts')}.d.ts`;
        this.emitFile({ type: 'asset', fileName, source: output('.d.ts') });
      }
      return {
        code: output('.js').replace(/^\/\/# sourceMappingURL=.*/m, ''),
        map: output('.js.map'),
      };
    },
  };
}

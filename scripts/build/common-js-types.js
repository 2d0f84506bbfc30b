/**
 * Gives each CommonJS entry a declaration file that points to the types of the ES module. With one
 * set of types, a project that both imports and requires the package declares each tag once.
 */
export function commonJsTypes() {
  return {
    name: 'common-js-types',
    generateBundle(_, bundle) {
      for (const { isEntry, name } of Object.values(bundle)) {
        if (!isEntry) continue;
        const up = '../'.repeat(name.split('/').length);
        const source = [
          '// @ts-ignore: these are the types of an ES module, and the file beside this one matches them.',
          `export * from '${up}${name}.js';\n`,
        ].join('\n');
        this.emitFile({ type: 'asset', fileName: `${name}.d.cts`, source });
      }
    },
  };
}

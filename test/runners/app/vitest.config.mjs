export default { esbuild: { jsx: 'automatic' }, test: { globals: true, testTimeout: 60_000 } };

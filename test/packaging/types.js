// The files in test/types, compiled against the package as a user installs it.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { ROOT } from '../../scripts/serve.js';
import { run } from './pack.js';

export function typeTests(app) {
  const check = (folder, program, ...args) =>
    run(join(app(), 'types', folder), [join(app(), 'node_modules/.bin', program), ...args]);

  describe('has types', () => {
    before(() => cpSync(join(ROOT, 'test/types'), join(app(), 'types'), { recursive: true }));

    it('that accept right use and refuse wrong use', () => check('.', 'tsc'));

    for (const [resolution, module] of [
      ['node10', 'commonjs'],
      ['node16', 'node16'],
      ['bundler', 'esnext'],
    ]) {
      it(`that a CommonJS project finds under ${resolution}`, () => {
        const flags = `--module ${module} --moduleResolution ${resolution} --target es2022 --strict`;
        return check('resolution', 'tsc', 'use.ts', '--noEmit', ...flags.split(' '));
      });
    }

    it("for the tags in Preact's JSX", () => check('preact', 'tsc'));
    it("for the tags in Solid's JSX", () => check('solid', 'tsc'));

    it("for the tags in Svelte's markup", async () => {
      const checking = check('svelte', 'svelte-check', '--output=machine');
      const output = await checking.catch(({ message }) => message);
      const errors = output.match(/ ERROR .*/g) ?? [];
      assert.equal(errors.length, 1, output);
      assert.match(errors[0], /Wrong\.svelte.*spiral/);
    });
  });
}

import { expect } from '@open-wc/testing';
import { judge } from '../../support/fit.js';
import { useFrames } from '../../support/frames.js';
import { LAYOUTS, WIDTHS } from '../../support/layouts.js';

describe('the banner, at each width and edge,', () => {
  const open = useFrames();

  for (const [name, layout] of Object.entries(LAYOUTS)) {
    const mode = layout.floats ? 'floating' : 'docked';
    it(`is ${mode} in ${name}`, async () => {
      const problems = await Promise.all(
        WIDTHS.map(async (width) => {
          const win = await open(layout, width);
          const found = [];
          for (const position of ['top', 'bottom']) {
            const own = await judge(win, { position, mode, patience: 5000 });
            found.push(...own.map((problem) => `${width}, ${position}: ${problem}`));
          }
          return found;
        }),
      );
      expect(problems.flat().join('\n')).to.equal('');
    });
  }
});

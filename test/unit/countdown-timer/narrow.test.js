import { expect, waitUntil } from '@open-wc/testing';
import 'tickwell/countdown-timer';
import { mount, part, useFakeClock } from '../../support/elements.js';

const TARGET = 'target="2027-04-14T15:30:45Z"';
const inBox = (style, attributes, before = '') =>
  mount(
    `<div style="font:16px sans-serif;${style}">${before}<countdown-timer ${attributes}></countdown-timer></div>`,
    {
      selector: 'countdown-timer',
    },
  );
const all = (timer, selector) => [...timer.shadowRoot.querySelectorAll(selector)];
const boxOf = (element) => element.getBoundingClientRect();
const fontSizes = (timer, selector) =>
  all(timer, selector).map((element) => parseFloat(getComputedStyle(element).fontSize));
const until = (condition) => waitUntil(condition, `${condition}`, { timeout: 20_000 });

/** Every unit is on one row, inside `parent`, with nothing cut off. */
function fits(timer, parent = timer.parentNode) {
  const units = all(timer, '.unit');
  const outer = boxOf(parent);
  return units.every(
    (unit) =>
      Math.abs(boxOf(unit).top - boxOf(units[0]).top) < 1 &&
      boxOf(unit).left >= outer.left - 0.5 &&
      boxOf(unit).right <= outer.right + 0.5 &&
      unit.scrollWidth <= unit.clientWidth + 1,
  );
}

describe('a countdown in a narrow box', () => {
  const clock = useFakeClock('2027-04-01T12:00:00Z');

  for (const variant of ['blocks', 'flip', 'digital']) {
    const attributes = `variant="${variant}" ${TARGET}`;

    it(`${variant} is one readable row at 160 px, and has its size back with room`, async () => {
      const timer = await inBox('width:600px', attributes);
      const roomy = [boxOf(timer).width, boxOf(timer).height];
      timer.parentNode.style.width = '160px';
      await until(() => fits(timer));
      expect(Math.min(...fontSizes(timer, '.label'))).to.be.at.least(8);
      expect(Math.min(...fontSizes(timer, '.value'))).to.be.at.least(16);
      timer.parentNode.style.width = '600px';
      await until(() => boxOf(timer).width === roomy[0] && boxOf(timer).height === roomy[1]);
    });

    it(`${variant} keeps its size in a flex row and inline`, async () => {
      const widths = [];
      for (const style of ['', 'display:flex', 'display:inline', 'width:max-content']) {
        const timer = await inBox(style, attributes, style && '<span>Ends in</span>');
        for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
        expect(fontSizes(timer, '.label')).to.eql([12, 12, 12, 12]);
        widths.push(Math.round(boxOf(timer).width));
      }
      expect(new Set(widths).size).to.equal(1);
      expect(widths[0]).to.be.above(250);
    });

    it(`${variant} fits a grid's cell, and then longer labels and more units`, async () => {
      const style = 'display:grid;grid-template-columns:1fr 1fr;width:320px';
      const timer = await inBox(style, attributes, '<p>Another card</p>');
      const fitsCell = () => fits(timer) && boxOf(timer).width <= 160.5;
      await until(fitsCell);
      Object.assign(timer, { lang: 'de', units: 'weeks days hours minutes seconds' });
      await timer.updateComplete;
      await until(fitsCell);
    });
  }

  for (const layout of ['flex-direction:column', 'display:grid;grid-template-columns:1fr 1fr']) {
    it(`leaves alone units that the site stacks with ${layout}`, async () => {
      const style = `<style>countdown-timer::part(time){${layout}}</style>`;
      const timer = await inBox('width:160px', `units="hours minutes seconds" ${TARGET}`, style);
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      expect(fontSizes(timer, '.label')).to.eql([12, 12, 12]);
    });
  }

  it('ring shrinks, and stays round', async () => {
    const timer = await inBox('width:120px', `variant="ring" ${TARGET}`);
    const { width, height } = boxOf(part(timer, 'time'));
    expect([width, height]).to.eql([120, 120]);
  });

  it('leaves nothing behind on a change of variant', async () => {
    const timer = await inBox('width:160px', TARGET);
    await until(() => fits(timer));
    timer.variant = 'text';
    await timer.updateComplete;
    clock.advance('1s');
    expect([fontSizes(timer, '.time'), getComputedStyle(all(timer, '[role]')[0]).display]).to.eql([
      [16],
      'inline',
    ]);
  });
});

import { part } from '../../support/manual.js';

const SCRIPT = '<script src="/countdown-bar.min.js"></script>';
const rectOf = (side) => `document.querySelector('countdown-bar').getBoundingClientRect().${side}`;

export default {
  async 'countdown-bar: The countdown bar + countdown-bar: Colours'(site, html, css) {
    const page = await site.open(`<style>${css}</style>${html}`);
    await page.shows(part('countdown-bar', 'hours'), '10h');
    await page.gives(rectOf('top'), 0);
    const base = `document.querySelector('countdown-bar').shadowRoot.querySelector('[part=base]')`;
    await page.gives(`getComputedStyle(${base}).backgroundColor`, 'rgb(11, 107, 79)');
  },

  async 'countdown-bar: Options'(site, html) {
    const page = await site.open(SCRIPT + html);
    await page.advance('1h');
    await page.shows(part('countdown-bar', 'hours'), '02h');
    await page.gives(`innerHeight - ${rectOf('bottom')}`, 0);
    await page.advance('3h');
    await page.gives(rectOf('height'), 0);
  },

  async 'countdown-bar: At the end'(site, html) {
    const page = await site.open(SCRIPT + html);
    await page.shows(part('countdown-bar', 'hours'), '01h');
    await page.advance('1h');
    await page.gives(`document.querySelector('[slot=expired]').checkVisibility()`, true);
  },
};

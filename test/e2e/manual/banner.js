import { part } from '../../support/manual.js';

const SCRIPT = '<script src="/trial.min.js"></script>';
const withTrial = (code) =>
  `${SCRIPT}<script>const trialEndDate = '2027-04-15T00:00:00Z'; ${code}</script>`;
const edgeOf = (selector, side) =>
  `Math.ceil(document.querySelector('${selector}').getBoundingClientRect().${side})`;

export default {
  async 'banner: The banner and the widget'(site, html) {
    // The snippet takes its date from the device, so the page's fake clock is put away.
    const page = await site.open(`<script>restoreClock()</script>${html}`);
    await page.shows(part('trial-banner', 'message'), '5 days left in your free trial');
    await page.shows(part('trial-widget', 'toggle'), '5 days left');
  },

  async 'banner: A ticking clock'(site, code) {
    const page = await site.open(withTrial(code));
    await page.shows(part('trial-banner', 'days'), '13days');
    await page.advance('1s');
    await page.shows(part('trial-banner', 'seconds'), '59seconds');
  },

  async 'banner: Inside your own layout'(site, code) {
    const page = await site.open(`<div id="notices"></div>${withTrial(code)}`);
    await page.shows(part('#notices > trial-banner', 'time'), '14 days');
  },

  async 'banner: Making room yourself'(site, css) {
    const app = `<style>body { margin: 0 } ${css}</style><header>Acme</header><div class="app-shell"></div>`;
    const page = await site.open(app + withTrial('Tickwell.init({ trialEndDate })'));
    await page.shows(part('trial-banner', 'time'), '14 days');
    await page.gives(`${edgeOf('header', 'top')} - ${edgeOf('trial-banner', 'bottom')}`, 0);
    await page.gives(`innerHeight - ${edgeOf('.app-shell', 'bottom')}`, 0);
  },

  async 'banner: The widget'(site, code) {
    const page = await site.open(withTrial(code));
    await page.shows(part('trial-widget', 'toggle'), '14 days left');
    await page.gives(edgeOf('trial-widget', 'left'), 16);
  },
};

// The snippets of docs/theming.md.
import { lasting, part, styling } from '../../support/manual.js';

const TIMER = 'countdown-timer';

export default {
  async 'theming: Theming'(site, css) {
    const page = await styling(site, css, lasting('1m', 'controls autostart="false"'));
    await page.styled(part(TIMER, 'start'), 'backgroundColor', 'rgb(15, 118, 110)');
  },
  async 'theming: Colours, size and shape'(site, css) {
    const page = await styling(site, css, lasting('100s'));
    await page.styled(part(TIMER, 'base'), 'fontSize', '24px');
    await page.styled(part(TIMER, 'unit'), 'borderRadius', '0px');
    await page.styled(part(TIMER, 'unit'), 'backgroundColor', 'rgb(30, 27, 75)');
    await page.styled(part(TIMER, 'value'), 'color', 'rgb(242, 243, 246)');
    await page.advance('80s');
    await page.styled(part(TIMER, 'value'), 'color', 'rgb(248, 187, 87)');
    await page.advance('15s');
    await page.styled(part(TIMER, 'value'), 'color', 'rgb(255, 148, 148)');
  },
  async 'theming: Extending an element'(site, module) {
    const page = await site.open('<offer-timer duration="100s"></offer-timer>', { module });
    await page.shows('offer-timer >>> p', '0% gone');
    await page.advance('25s');
    await page.shows('offer-timer >>> p', '25% gone');
    await page.styled('offer-timer >>> p', 'textAlign', 'center');
  },
  async 'theming: Parts and states'(site, css) {
    const page = await styling(site, css, lasting('100s'));
    await page.styled(part(TIMER, 'label'), 'textTransform', 'uppercase');
    await page.styled(part(TIMER, 'seconds'), 'outlineStyle', 'none');
    await page.advance('95s');
    await page.styled(part(TIMER, 'seconds'), 'outlineStyle', 'dashed');
  },
};

import { expect } from '@open-wc/testing';
import 'tickwell';
import { mount, settle, useFakeClock } from '../support/elements.js';

const LIVE = 'trial-end-date="2027-04-10" upgrade-url="/upgrade"';
const MEMBER = `${LIVE} can-upgrade="false"`;
/** Between them, these draw every part of each element. */
const FORMS = {
  'countdown-timer': ['stopwatch controls dismissible', 'variant="ring" duration="1m"'],
  'countdown-bar': ['stopwatch controls dismissible', 'variant="ring" duration="1m"'],
  'interval-timer': [
    'preset="boxing" settings stats extend="1m" history persist="parts"',
    'preset="boxing" variant="digital"',
  ],
  'trial-banner': [`${LIVE} show-clock`, MEMBER],
  'trial-widget': [LIVE, MEMBER],
  'trial-prompt': [`${LIVE} open`, `${LIVE} welcome`, `${MEMBER} open`],
  'trial-ended': [
    'trial-end-date="2027-03-01" upgrade-url="/upgrade" contact-url="/help"',
    'trial-end-date="2027-03-01" can-upgrade="false"',
  ],
};

describe('the published parts', () => {
  useFakeClock('2027-04-01T12:00:00Z');

  for (const [tag, forms] of Object.entries(FORMS)) {
    it(`of <${tag}> are all drawn`, async () => {
      const published = (await (await fetch('/test/public-api.json')).json())[`<${tag}> cssParts`];
      const drawn = [];
      for (const attributes of forms) {
        const element = await mount(`<${tag} ${attributes}></${tag}>`);
        await settle();
        drawn.push(
          ...[...element.shadowRoot.querySelectorAll('[part]')].flatMap(({ part }) => [...part]),
        );
      }
      expect(published.filter((name) => !drawn.includes(name))).to.eql([]);
    });
  }
});

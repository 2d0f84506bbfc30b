import { expect } from '@open-wc/testing';
import 'tickwell';
import { mount, useFakeClock } from '../support/elements.js';

describe('an attribute that does nothing', () => {
  useFakeClock();
  const { warn } = console;
  let warnings;
  beforeEach(() => {
    warnings = [];
    console.warn = (message) => warnings.push(message);
  });
  afterEach(() => (console.warn = warn));

  for (const [tag, attributes, wrong, meant] of [
    ['countdown-timer', 'target="2030-01-01" time-zone="Asia/Tokyo"', 'time-zone', 'timezone'],
    ['countdown-timer', 'duration="5m" expireAction="hide"', 'expireaction', 'expire-action'],
    ['countdown-timer', 'end-date="2030-01-01"', 'end-date', 'target'],
    ['interval-timer', 'work="5m" auto-start', 'auto-start', 'autostart'],
    ['interval-timer', 'duration="5m"', 'duration', 'work'],
    ['trial-banner', 'trial-ends-at="2030-01-01"', 'trial-ends-at', 'trial-end-date'],
    ['trial-widget', 'deadline="2030-01-01"', 'deadline', 'trial-end-date'],
    ['trial-prompt', 'upgradeUrl="/upgrade"', 'upgradeurl', 'upgrade-url'],
  ]) {
    it(`is named once: ${wrong} on <${tag}>`, async () => {
      await mount(`<div>${`<${tag} ${attributes}></${tag}>`.repeat(2)}</div>`);
      expect(warnings).to.eql([
        `[tickwell] <${tag}>: "${wrong}" is unknown and ignored. Did you mean "${meant}"?`,
      ]);
    });
  }

  it('is left alone when it belongs to the page or a framework', async () => {
    const theirs = `id="a" class="b" style="" title="c" slot="d" role="status" part="e" dir="ltr" hidden
      inert tabindex="0" translate="no" data-date="1" data-target="2" hx-target="3" :target="4"
      x-bind:duration="5" wire:key="6" ng-reflect-target="7" _ngcontent-c1 v-cloak aria-label="f"`;
    for (const tag of ['countdown-timer', 'interval-timer', 'trial-banner', 'trial-prompt']) {
      await mount(`<${tag} ${theirs}></${tag}>`);
    }
    expect(warnings).to.eql([]);
  });
});

// A page that the plan does not include opens the prompt as it mounts, before its provider has mounted.
/* global React, Vue, T, log */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { partText } from '../support/browser.js';
import { useFrameworkPages } from '../support/frameworks.js';

const OPTIONS = { trialEndDate: '2027-04-15', upgradeUrl: '/upgrade' };
const EFFECTS = { React: ['useLayoutEffect', 'useEffect'], Vue: ['onMounted'] };

const MOUNT = {
  inReact(options, effect) {
    function Exports() {
      const { triggerBlockedFeature } = T.useTrialStatus();
      React[effect](() => void log.push(triggerBlockedFeature('exports')), []);
    }
    return window.mountTree((h) => h(T.TrialProvider, options, h(Exports)));
  },
  inVue(options, effect) {
    const Exports = {
      setup() {
        const { triggerBlockedFeature } = T.useTrialStatus();
        Vue[effect](() => log.push(triggerBlockedFeature('exports')));
        return () => null;
      },
    };
    const App = { setup: () => (T.provideTrial(options), () => Vue.h(Exports)) };
    return window.mountTree((h) => h(App));
  },
};

for (const [framework, { open }] of useFrameworkPages()) {
  describe(`triggerBlockedFeature() in ${framework}`, () => {
    for (const effect of EFFECTS[framework]) {
      it(`opens the prompt from a child's ${effect}`, async () => {
        const page = await open();
        await page.evaluate(MOUNT[`in${framework}`], OPTIONS, effect);
        assert.deepEqual(new Set(await page.evaluate('log')), new Set([true]));
        assert.equal(await partText(page, 'trial-prompt', 'title'), 'Upgrade to use exports');
      });
    }
  });
}

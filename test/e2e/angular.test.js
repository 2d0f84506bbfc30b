// tickwell/angular and its directives in a browser. hooks-alike.test.js has what they share with hooks.
/* global ng, app, root, log, clock, Zone */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useAngularPages } from '../support/angular.js';
import { partText, seen } from '../support/browser.js';
import { becomes } from '../support/manual.js';

const { open, route } = useAngularPages();
const shows = (page, text) => becomes(() => page.$eval('main p', (p) => p.textContent), text);

describe("Angular's functions", () => {
  it('follow a required input, and stop with their component', async () => {
    const page = await open((ng) => {
      class Sale {
        endsAt = ng.input.required();
        small = ng.injectDeadline(this.endsAt);
        full = ng.injectCountdown({ target: this.endsAt });
      }
      ng.Input({ isSignal: true, required: true })(Sale.prototype, 'endsAt');
      ng.component({ selector: 'p', template: '{{ small.minutes() }} {{ full.text() }}' }, Sale);
      const template = '@if (end()) { <p [endsAt]="end()"></p> }';
      class App {
        end = ng.signal('2027-04-01T12:05Z');
      }
      return { App: ng.component({ template, imports: [Sale] }, App) };
    });
    await shows(page, '5 05:00');
    await page.evaluate(() => root.end.set('2027-04-01T12:09Z'));
    await shows(page, '9 09:00');
    await page.evaluate(() => clock.advance('1m'));
    await shows(page, '8 08:00');
    await page.evaluate(() => root.end.set(null));
    await becomes(() => page.evaluate(() => clock.pending), false);
  });

  it('give a command the latest options, and are not followed by an effect that gives one', async () => {
    const page = await open((ng) => {
      class App {
        length = ng.signal('1m');
        timer = ng.injectTimer(this.length);
        constructor() {
          ng.effect(() => log.push(this.timer.reset()));
        }
      }
      return {
        App: ng.component({ template: '<p>{{ timer.status() }} {{ timer.text() }}</p>' }, App),
      };
    });
    await page.evaluate(() => (root.length.set('2m'), root.timer.start()));
    await shows(page, 'running 02:00');
    assert.equal(await page.evaluate(() => log.length), 1);
  });

  it('show a bad option in error, and are not finished', async () => {
    const page = await open((ng) => {
      class App {
        end = ng.signal('soonish');
        timer = ng.injectCountdown({ target: this.end, onExpire: () => log.push('expired') });
      }
      const template = '<p>{{ timer.error()?.code }} {{ timer.isFinished() }}</p>';
      return { App: ng.component({ template }, App) };
    });
    await shows(page, 'invalid-date false');
    assert.equal(page.problems.splice(0).length, 1);
    assert.deepEqual(await page.evaluate('log'), []);
    await page.evaluate(() => root.end.set('2020-01-01'));
    await shows(page, ' true');
    assert.deepEqual(await page.evaluate('log'), ['expired']);
  });
});

describe('provideTrial', () => {
  const fromService = (ng) => {
    const account = ng.signal({ trialEndDate: '2027-04-15T12:00Z', upgradeUrl: '/upgrade' });
    const ACCOUNT = new ng.InjectionToken('account', { factory: () => account });
    class App {
      account = account;
      trial = ng.injectTrialStatus();
    }
    const template =
      '<p>{{ trial.status() }} {{ trial.daysRemaining() }} {{ trial.error()?.code }}</p>';
    return {
      App: ng.component({ template }, App),
      providers: [ng.provideTrial(() => ng.inject(ACCOUNT)())],
    };
  };
  const change = (page, changes) =>
    page.evaluate((changes) => root.account.update((was) => ({ ...was, ...changes })), changes);

  it("follows a service's signal, and leaves with no trial or with the app", async () => {
    const page = await open(fromService);
    await shows(page, 'active 14 ');
    await seen(page, 'trial-banner >>> [part~=upgrade]');
    await page.evaluate(() => root.account.set(null));
    await page.waitForSelector('trial-banner', { hidden: true });
    await change(page, { trialEndDate: '2027-03-01', upgradeUrl: '/upgrade' });
    await shows(page, 'expired 0 ');
    await seen(page, 'trial-ended >>> [part~=upgrade]');
    await page.evaluate(() => app.destroy());
    assert.equal(await page.$('[data-tickwell]'), null);
    assert.equal(await page.evaluate(() => clock.pending), false);
  });

  it('shows a bad option in error for as long as it is bad', async () => {
    const page = await open(fromService);
    await change(page, { upgradeUrl: 'javascript:void 0' });
    await shows(page, 'active 14 unsafe-url');
    await change(page, { upgradeUrl: '/upgrade', trialEndDate: 'soonish' });
    await shows(page, 'inactive 0 invalid-date');
    await change(page, { trialEndDate: '2027-04-11T12:00Z' });
    await shows(page, 'active 10 ');
    assert.equal(page.problems.splice(0).length, 2);
  });

  it('shows the banner though nothing asks for the status', async () => {
    const page = await open((ng) => ({
      App: ng.component({ template: '' }),
      providers: [ng.provideTrial({ trialEndDate: '2027-04-15', upgradeUrl: '/upgrade' })],
    }));
    await seen(page, 'trial-banner >>> [part~=upgrade]');
  });

  it("opens the prompt from a component's constructor", async () => {
    const page = await open((ng) => {
      class App {
        opened = ng.injectTrialStatus().triggerBlockedFeature('exports');
      }
      return {
        App: ng.component({ template: '' }, App),
        providers: [ng.provideTrial({ trialEndDate: '2027-04-15', upgradeUrl: '/upgrade' })],
      };
    });
    assert.equal(await partText(page, 'trial-prompt', 'title'), 'Upgrade to use exports');
  });

  it('is named when it is missing', async () => {
    const page = await open((ng) => {
      class App {
        trial = ng.injectTrialStatus();
      }
      return { App: ng.component({ template: '<p>{{ trial.status() }}</p>' }, App) };
    });
    await shows(page, 'inactive');
    assert.equal(page.problems.splice(0).length, 1);
  });
});

describe("Angular's directives", () => {
  it('pass on inputs, raise each event once, and reach the commands and the snapshot', async () => {
    const page = await open((ng) => {
      class App {
        length = ng.signal(60_000);
        log = log;
      }
      const template = `<p>{{ timer.snapshot.status }}</p>
        <countdown-timer #timer="countdownTimer" variant="text" format="words" unitDisplay="short"
          [autostart]="false" [duration]="length()" (timer-expire)="log.push($event.detail.status)" />
        <button (click)="timer.start()">Start</button>`;
      return { App: ng.component({ template }, App) };
    });
    await shows(page, 'idle');
    await page.evaluate(() => root.length.set({ minutes: 2 }));
    await becomes(() => partText(page, 'countdown-timer', 'time'), '2 min');
    await page.click('button');
    await shows(page, 'running');
    await page.evaluate(() => clock.advance('2m'));
    await shows(page, 'finished');
    assert.deepEqual(await page.evaluate('log'), ['finished']);
  });

  it('do nothing on static attributes alone, while bound inputs are still to come', async () => {
    const page = await open((ng) => ({ App: ng.component({ template: '' }) }));
    const statuses = await page.evaluate(async () => {
      const template = `<countdown-timer duration="5m" [autostart]="false" />
        <trial-ended trialEndDate="2020-01-01" trial-end-date="2020-01-01" upgrade-url="/upgrade" [paid]="true" />
        <trial-banner trialEndDate="2030-01-01" upgradeUrl="/upgrade" [paid]="true" />`;
      const hostElement = document.body.appendChild(document.createElement('div'));
      for (const type of ['timer-start', 'trial-show']) {
        hostElement.addEventListener(type, () => log.push(type));
      }
      const Late = ng.component({ selector: 'div', template });
      const late = ng.createComponent(Late, { environmentInjector: app.injector, hostElement });
      await new Promise(requestAnimationFrame);
      late.changeDetectorRef.detectChanges();
      await new Promise(requestAnimationFrame);
      return [...hostElement.children].map((child) => child.hasUpdated && child.snapshot.status);
    });
    assert.deepEqual(statuses, ['idle', 'inactive', 'inactive']);
    assert.deepEqual(await page.evaluate('log'), []);
  });
});

describe('with zone.js', () => {
  const REAL = { zone: true, fakeClock: false };

  /** How often the app is checked during three ticks. It runs in the page. */
  async function countChecks() {
    const timer = document.querySelector('countdown-timer');
    const tick = () =>
      new Promise((done) => timer.addEventListener('timer-tick', done, { once: true }));
    // The first seconds have the work of starting up in them.
    for (let count = 0; count < 2; count++) await tick();
    const before = root.checks;
    for (let count = 0; count < 3; count++) await tick();
    await app.whenStable();
    return root.checks - before;
  }

  // A docked bar watches the whole page, and so hears of the ticks in own markup.
  const TIMERS = `<countdown-timer duration="1h" variant="flip" /> <countdown-bar duration="1h" />
    <countdown-timer duration="1h" variant="custom"><b data-timer="seconds"></b></countdown-timer>
    <interval-timer work="1h" rounds="1" autostart sound="false" />`;

  it('the app is stable with directives and a trial, and no tick has it checked', async () => {
    const trialEndDate = new Date(Date.now() + 3_600_000);
    route('/trial', JSON.stringify({ paid: false, trialEndDate }));
    const app = (ng, template) => {
      class App {
        checks = 0;
        ngDoCheck() {
          this.checks++;
        }
      }
      return {
        App: ng.component({ template }, App),
        providers: [ng.provideTrial({ endpoint: '/trial', upgradeUrl: '/upgrade' })],
      };
    };
    const page = await open(app, { ...REAL, input: TIMERS });
    await seen(page, 'trial-banner >>> [part~=upgrade]');
    assert.equal(await page.evaluate(countChecks), 0);
  });

  it('the app is stable with bare tags, and no tick has it checked', async () => {
    const app = (ng, template) => {
      customElements.define('countdown-timer', ng.elements.CountdownTimer);
      customElements.define('countdown-bar', ng.elements.CountdownBar);
      customElements.define('interval-timer', ng.elements.IntervalTimer);
      class App {
        checks = 0;
        ngDoCheck() {
          this.checks++;
        }
      }
      const schemas = [ng.CUSTOM_ELEMENTS_SCHEMA];
      return { App: ng.Component({ selector: 'main', template, schemas })(App) };
    };
    const page = await open(app, { ...REAL, input: TIMERS });
    assert.equal(await page.evaluate(countChecks), 0);
  });

  it("fakeAsync moves a timer that was started in Angular's zone", async () => {
    const page = await open((ng) => ({ App: ng.component({ template: '' }) }), REAL);
    const seen = await page.evaluate(() => {
      const { fakeAsync, tick } = Zone[Zone.__symbol__('fakeAsyncTest')];
      const test = fakeAsync(() => {
        const injector = ng.createEnvironmentInjector([], app.injector);
        const onExpire = () => log.push('expired');
        const timer = ng.runInInjectionContext(injector, () => ng.injectTimer('2m', { onExpire }));
        new ng.NgZone({}).run(timer.start);
        tick(60_000);
        log.push(timer.text());
        tick(60_000);
        injector.destroy();
      });
      Zone.current.fork(new Zone.ProxyZoneSpec()).run(test);
      return log;
    });
    assert.deepEqual(seen, ['01:00', 'expired']);
  });

  it('handlers run in the zone, so that a plain field that they set is shown', async () => {
    const page = await open((ng) => {
      class App {
        fromFunction = false;
        fromElement = false;
        timer = ng.injectCountdown('1s', {
          onExpire: () => (this.fromFunction = Zone.current.get('isAngularZone')),
        });
      }
      const template = `<p>{{ fromFunction }} {{ fromElement }}</p>
        <countdown-timer duration="1.5s" (timer-expire)="fromElement = true" />`;
      return { App: ng.component({ template }, App) };
    }, REAL);
    await shows(page, 'true true');
  });
});

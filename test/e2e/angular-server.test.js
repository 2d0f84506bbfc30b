// Angular's server rendering, and hydration. The server's clock is five minutes behind the page's.
/* global root, log, clock */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { renderOnServer, useAngularPages } from '../support/angular.js';
import { partText } from '../support/browser.js';
import { becomes } from '../support/manual.js';

const { serve } = useAngularPages();
const times = (page) =>
  page.$$eval('countdown-timer', (timers) =>
    timers.map((timer) => timer.shadowRoot.querySelector('[part~=time]')?.textContent),
  );
const text = (page) => page.$eval('main', (main) => main.innerText.replace(/\s+/g, ' ').trim());

describe("Angular's server", () => {
  for (const zone of [false, true]) {
    it(`gives real digits, which hydration carries on from, ${zone ? 'with zone.js' : 'zoneless'}`, async () => {
      const app = (ng) => {
        class App {
          end = new Date('2027-04-01T12:10Z');
          small = ng.injectDeadline(this.end);
          full = ng.injectCountdown(this.end);
          trial = ng.injectTrialStatus();
        }
        const template = `<p>{{ small.minutes() }} {{ full.text() }} {{ trial.daysRemaining() }} {{ timer.snapshot.text }}</p>
          <countdown-timer #timer="countdownTimer" variant="text" [target]="end" />
          <countdown-timer variant="text" format="words" unitDisplay="short" [target]="end" />
          <div lang="de"><countdown-timer variant="text" format="words" unit-display="short" [attr.target]="end.toISOString()" /></div>`;
        return {
          App: ng.component({ template }, App),
          providers: [
            ng.provideTrial({
              trialEndDate: '2027-04-15T11:00Z',
              banner: false,
              upgradeUrl: '/up',
            }),
          ],
        };
      };
      const page = await serve(app, { zone });
      assert.equal(await text(page), '15 15:00 14 15:00');
      assert.deepEqual(await times(page), ['15:00', '15 min', '15 Min.']);
      const served = await page.$('countdown-timer');
      await page.hydrate();
      await becomes(() => times(page), ['10:00', '10 min', '10 Min.']);
      assert.equal(await text(page), '10 10:00 14 10:00');
      assert.ok(await served.evaluate((timer) => timer.isConnected), 'It is the same element.');
    });
  }

  it('serves own markup and the expired slot through <ng-content>', async () => {
    const page = await serve((ng) => {
      const template = `<countdown-timer variant="custom" target="2027-04-01T12:10Z">
          <ng-content /> <span slot="expired"><ng-content select="i" /></span>
        </countdown-timer>`;
      const Sale = ng.component({ selector: 'p', template });
      const inside = '<b data-timer="minutes">--</b>:<b data-timer="seconds"></b><i>Over</i>';
      return { App: ng.component({ template: `<p>${inside}</p>`, imports: [Sale] }) };
    });
    assert.equal(await text(page), '15:00');
    await page.hydrate();
    await becomes(() => text(page), '10:00');
    await page.evaluate(() => clock.advance('10m'));
    await becomes(() => text(page), 'Over');
  });

  it("has own markup show its placeholder, and never the server's time, once there is no date", async () => {
    const page = await serve((ng) => {
      class App {
        end = ng.signal('2027-04-01T12:10Z');
      }
      const template = `<countdown-timer variant="custom" [target]="end()"><b data-timer="minutes">--</b></countdown-timer>`;
      return { App: ng.component({ template }, App) };
    });
    assert.equal(await text(page), '15');
    await page.hydrate();
    await becomes(() => text(page), '10');
    await page.evaluate(() => root.end.set(null));
    await becomes(() => text(page), '--');
  });

  it('runs a timer whose @defer block has yet to hydrate, and then tells it of the expiry', async () => {
    const page = await serve((ng) => {
      class App {
        end = new Date('2027-04-01T12:10Z');
        isWanted = ng.signal(false);
        log = log;
      }
      const template = `<countdown-timer variant="text" duration="1h" />
        @defer (hydrate when isWanted()) {
          <countdown-timer variant="text" [target]="end" (timer-expire)="log.push($event.detail.status)">
            @if (true) { <i slot="expired">Over</i> }
          </countdown-timer>
        }`;
      return { App: ng.component({ template }, App) };
    });
    assert.deepEqual(await times(page), ['1:00:00', '15:00']);
    await page.hydrate();
    await becomes(() => times(page), ['1:00:00', '10:00']);
    await page.evaluate(() => clock.advance('10m'));
    await becomes(() => text(page), 'Over');
    await page.evaluate(() => root.isWanted.set(true));
    await becomes(() => page.evaluate('log'), ['finished']);
  });

  it("draws every tag, with Angular's nonce on each style and text kept as text", async () => {
    const html = '<html><body><main ngCspNonce="r4nd0m"></main></body></html>';
    const page = await serve(
      (ng) => {
        const template = `<interval-timer preset="tabata" />
          <countdown-bar target="2027-04-15T11:00Z">Sale ends in</countdown-bar>
          <countdown-timer duration="5m" [labels]="{ minutes: '</template><i>' }" />
          <trial-banner trialEndDate="2027-04-15T11:00Z" upgradeUrl="/up" />
          <trial-widget trialEndDate="2027-04-15T11:00Z" upgradeUrl="/up" />
          <trial-prompt trialEndDate="2027-04-15T11:00Z" upgradeUrl="/up" />
          <trial-ended trialEndDate="2027-04-15T11:00Z" upgradeUrl="/up" />`;
        return { App: ng.component({ template }) };
      },
      { html },
    );
    const nonces = await page.$$eval('main > *', (tags) =>
      tags.map((tag) => tag.shadowRoot.querySelector('style').nonce),
    );
    assert.deepEqual(nonces, Array(7).fill('r4nd0m'));
    assert.match(await partText(page, 'trial-banner', 'message'), /14 days left/);
    assert.match(await partText(page, 'countdown-timer', 'time'), /05<\/template><i>/);
    await page.hydrate();
  });

  it("lets renderToString draw, though its DOM is in place of Lit's", () => {
    const html = renderOnServer((ng) => {
      const markup = ng.renderToString('countdown-timer', { duration: '5m', variant: 'text' });
      class App {
        markup = ng.inject(ng.DomSanitizer).bypassSecurityTrustHtml(markup);
      }
      return { App: ng.component({ template: '<div [innerHTML]="markup"></div>' }, App) };
    });
    assert.match(html, /<template shadowrootmode="open"><style>[^]*>05:00</);
  });
});

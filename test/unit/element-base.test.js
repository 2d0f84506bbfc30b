// What every element has from its base class, tried on the countdown.
import { expect, fixtureSync, waitUntil } from '@open-wc/testing';
import { css, html } from 'lit';
import 'tickwell';
import { CountdownTimer, IntervalTimer, TrialBanner } from 'tickwell/elements';
import { mount, part, settle, textOf, typesOf, useFakeClock } from '../support/elements.js';

describe('a subclass', () => {
  const clock = useFakeClock();

  for (const [Base, name, attributes, option, value] of [
    [CountdownTimer, 'sub-countdown', 'variant="text" duration="2h"', 'duration', '3h'],
    [IntervalTimer, 'sub-interval', 'work="1m" autostart', 'work', '2m'],
    [TrialBanner, 'sub-banner', 'trial-end-date="2027-04-01T12:30Z"', 'upgradeUrl', '/pay'],
  ]) {
    it(`of ${Base.name} adds to render() and styles, and uses changed.has()`, async () => {
      const changes = [];
      class Sub extends Base {
        static properties = { note: {} };
        static styles = [
          super.styles,
          css`
            em {
              color: rgb(1, 2, 3);
            }
          `,
        ];
        willUpdate(changed) {
          if (changed.has(option)) changes.push([changed.get(option), this[option]]);
        }
        render() {
          return html`${super.render()}<em>${this.note} ${this.snapshot.text}</em>`;
        }
      }
      customElements.define(name, Sub);
      const element = await mount(`<${name} ${attributes} note="Only"></${name}>`);
      const added = element.shadowRoot.querySelector('em');
      expect(getComputedStyle(added).color).to.equal('rgb(1, 2, 3)');
      expect(getComputedStyle(part(element, 'base')).boxSizing).to.equal('border-box');
      for (const step of ['1s', '1s']) {
        clock.advance(step);
        expect(added.textContent).to.equal(`Only ${textOf(element)}`);
      }
      const before = element[option];
      element[option] = value;
      await element.updateComplete;
      expect(changes.at(-1)).to.eql([before, value]);
    });
  }

  it('may give a command during an update', async () => {
    class Eager extends CountdownTimer {
      willUpdate(changed) {
        if (changed.has('duration')) this.start();
      }
    }
    customElements.define('eager-timer', Eager);
    const timer = await mount('<eager-timer duration="1m" autostart="false"></eager-timer>');
    clock.advance('1s');
    expect([timer.snapshot.status, timer.snapshot.text]).to.eql(['running', '00:59']);
  });
});

describe('reading snapshot', () => {
  useFakeClock();

  it('draws nothing and raises nothing before the first update', async () => {
    const timer = fixtureSync('<countdown-timer target="2020-01-01"></countdown-timer>');
    let expiries = 0;
    timer.addEventListener('timer-expire', () => expiries++);
    expect([timer.snapshot.status, timer.hasUpdated, expiries]).to.eql(['finished', false, 0]);
    await settle();
    expect(expiries).to.equal(1);
  });

  it('gives new options their effect, and leaves their drawing and events to the update', async () => {
    const timer = await mount(
      '<countdown-timer variant="text" target="2027-04-11T12:00Z"></countdown-timer>',
    );
    const [text, events] = [textOf(timer), typesOf(timer)];
    timer.target = '2020-01-01';
    expect(timer.snapshot.urgency).to.equal('expired');
    expect([textOf(timer), typesOf(timer)]).to.eql([text, events]);
    await timer.updateComplete;
    expect(textOf(timer)).to.equal('00:00');
    expect(typesOf(timer).filter((type) => type === 'timer-expire')).to.have.length(1);
  });
});

describe('the 200th timer on a page', () => {
  const clock = useFakeClock();
  const row = '<p><countdown-timer variant="text" duration="1h"></countdown-timer></p>';
  const mountList = () =>
    mount(`<div>${row.repeat(200)}</div>`, { selector: 'p:last-child countdown-timer' });
  /** Waits until the browser has said where an element is. */
  async function placed(timer) {
    await new Promise((resolve) => new IntersectionObserver(resolve).observe(timer));
    await settle();
  }
  afterEach(() => scrollTo(0, 0));

  it('is the same as the first', async () => {
    const last = await mountList();
    const first = document.querySelector('countdown-timer');
    expect(last.shadowRoot.innerHTML).to.equal(first.shadowRoot.innerHTML);
    expect(last.shadowRoot.querySelector('[role=timer]').ariaLabel).to.equal('1 hour left');
  });

  it('sleeps off screen, is right on paper and in view, and raises every event', async () => {
    const timer = await mountList();
    await placed(timer);
    clock.advance('1m');
    expect(textOf(timer)).to.equal('1:00:00');
    dispatchEvent(new Event('beforeprint'));
    expect(textOf(timer)).to.equal('59:00');
    clock.advance('1m');
    timer.scrollIntoView();
    await waitUntil(() => textOf(timer) === '58:00', 'not drawn', { timeout: 20_000 });
    clock.advance('1s');
    expect(textOf(timer)).to.equal('57:59');
    scrollTo(0, 0);
    await placed(timer);
    clock.sleep('1h');
    expect([textOf(timer), typesOf(timer).at(-1)]).to.eql(['00:00', 'timer-expire']);
  });

  it('raises the events of a command, whichever microtask it comes in', async () => {
    for (let turns = 0; turns < 6; turns++) {
      const timer = fixtureSync('<countdown-timer duration="1h" autostart="false">');
      let starts = 0;
      timer.addEventListener('timer-start', () => starts++);
      for (let turn = 0; turn < turns; turn++) await null;
      timer.start();
      await settle();
      expect(starts, `after ${turns}`).to.equal(1);
    }
  });
});

describe("an element's styles", () => {
  const clock = useFakeClock();

  it('stay with it in an iframe and back, and so does its run', async () => {
    const page = await mount(
      `<div><countdown-timer duration="10m"></countdown-timer><interval-timer work="10m" autostart></interval-timer>
      <trial-banner trial-end-date="2027-04-01T12:10Z"></trial-banner><iframe srcdoc="<body>"></iframe></div>`,
    );
    const frame = page.querySelector('iframe');
    await waitUntil(
      () => frame.contentDocument.URL === 'about:srcdoc' && frame.contentDocument.body,
      'no frame',
      { timeout: 20_000 },
    );
    const elements = [...page.children].slice(0, 3);
    for (const [parent, left] of [
      [frame.contentDocument.body, '09:00'],
      [page, '08:00'],
    ]) {
      parent.append(...elements);
      await settle();
      clock.advance('1m');
      for (const element of elements) {
        expect(getComputedStyle(part(element, 'base')).display).to.match(/grid|flex/);
        expect(element.snapshot.text).to.equal(left);
      }
    }
  });

  it('come before a sheet that the page added to its root', async () => {
    const timer = await mount('<countdown-timer duration="1m" expire-action="hide">');
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('.time { font-variant-numeric: oldstyle-nums }');
    timer.shadowRoot.adoptedStyleSheets = [...timer.shadowRoot.adoptedStyleSheets, sheet];
    clock.advance('1m');
    timer.restart();
    expect(getComputedStyle(part(timer, 'time')).fontVariantNumeric).to.equal('oldstyle-nums');
  });

  it('leave no box under expire-action="hide", whatever the page gave it', async () => {
    const timer = await mount(
      '<countdown-timer duration="1m" expire-action="hide" style="display:block;padding:9px;border:2px solid">',
    );
    clock.advance('1m');
    expect(timer.getClientRects().length).to.equal(0);
    timer.restart();
    expect(timer.offsetHeight).to.be.above(22);
  });
});

describe('dismiss-for="0s"', () => {
  useFakeClock();

  for (const markup of [
    '<countdown-timer duration="1h" dismissible dismiss-for="0s">',
    '<trial-banner trial-end-date="2027-04-15" dismiss-for="0s">',
  ]) {
    it(`holds when lang changes: ${markup}`, async () => {
      const element = await mount(markup);
      expect(element.dismiss()).to.equal(true);
      element.lang = 'de';
      await settle();
      expect(!!part(element, 'base')).to.equal(false);
    });
  }
});

describe('persist with no key', () => {
  const clock = useFakeClock();

  for (const tag of ['countdown-timer duration="10m"', 'interval-timer work="10m" autostart']) {
    it(`uses the id: ${tag}`, async () => {
      (await mount(`<${tag} id="offer" persist>`)).remove();
      clock.advance('1m');
      expect((await mount(`<${tag} persist="offer">`)).snapshot.text).to.equal('09:00');
    });
  }

  it('says that it needs one, and runs all the same', async () => {
    const [warn, said] = [console.warn, []];
    console.warn = (message) => said.push(message);
    const timer = await mount('<countdown-timer duration="10m" persist>').finally(
      () => (console.warn = warn),
    );
    expect(said.join()).to.match(/persist: needs a key.*or an id/);
    expect([timer.snapshot.status, localStorage.length]).to.eql(['running', 0]);
  });
});

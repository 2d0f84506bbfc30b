// What own markup does on both timers.
import { expect } from '@open-wc/testing';
import 'tickwell';
import { mount, settle, useErrorLog, useFakeClock } from '../support/elements.js';

const fields = (names) =>
  names.replace(/\S+/g, (name) => `<b data-timer="${name}">--</b>`).replaceAll('> <', '>|<');
const custom = (tag, attributes, children) =>
  mount(`<${tag} variant="custom" ${attributes}>${children}</${tag}>`);

describe('numbers and a text in one timer', () => {
  const clock = useFakeClock('2027-01-30T12:00:00Z');
  const inMinutes = ({ hours, minutes }) => `${hours * 60 + minutes} min`;
  const FORMATS = [undefined, 'M [min]', 'D [days]', 'S', 'MM:SS.S', 'words', inMinutes];
  const TARGET = 'target="2028-03-31 12:00" timezone="Europe/Berlin"';
  // The steps cross the ends of short months, a clock change, and the deadline.
  const STEPS = ['1s', '29s', '30s', '22h', '28d', '1d', '1h', '30d', '23h', '365d', '1d', '2s'];

  for (const [tag, attributes, names] of [
    ['countdown-timer', TARGET, 'months'],
    ['countdown-timer', TARGET, 'years'],
    ['countdown-timer', TARGET, 'months days'],
    ['countdown-timer', `${TARGET} rounding="down"`, 'years months weeks'],
    ['countdown-timer', 'target="2028-03-31T00:30+09:00"', 'months days hours'],
    ['countdown-timer', `${TARGET} units="months days"`, 'days'],
    ['countdown-timer', 'duration="2d 4h" unit-display="short"', 'hours'],
    ['countdown-timer', 'duration="10s" overtime', 'hours minutes'],
    ['countdown-timer', 'since="2020-01-31T00:30+09:00"', 'years months days'],
    ['countdown-timer', 'target="2026-12-31 12:00" overtime', 'months days'],
    ['countdown-timer', 'stopwatch', 'minutes seconds'],
    ['interval-timer', 'work="70s" rounds="infinite" autostart sound="false"', 'minutes seconds'],
    ['interval-timer', 'work="2h" display="elapsed" autostart sound="false"', 'minutes'],
  ]) {
    it(`leave each other alone: ${names} of <${tag} ${attributes}>`, async () => {
      const trios = [];
      for (const format of FORMATS) {
        const trio = [];
        for (const shown of [names, 'text', `${names} text`]) {
          trio.push(Object.assign(await custom(tag, attributes, fields(shown)), { format }));
        }
        trios.push(trio);
      }
      await settle();
      for (const step of STEPS) {
        clock.sleep(step);
        // Printing draws the timers that are off screen too.
        dispatchEvent(new Event('beforeprint'));
        for (const [numbers, text, both] of trios) {
          expect(both.textContent, `${both.format} after ${step}`).to.equal(
            `${numbers.textContent}|${text.textContent}`,
          );
        }
      }
    });
  }

  it('round months up as months alone do', async () => {
    const timer = await custom('countdown-timer', 'target="2027-04-15"', fields('months text'));
    expect(timer.firstChild.textContent).to.equal('3');
  });

  for (const [tag, length] of [
    ['countdown-timer', 'duration'],
    ['interval-timer', 'work'],
  ]) {
    for (const format of ['M [min]', (_, ms) => `${Math.ceil(ms / 60_000)} min`]) {
      it(`tick each second on <${tag}> under a ${typeof format} format of minutes`, async () => {
        const attributes = `${length}="62s" autostart`;
        const timer = await custom(tag, attributes, fields('minutes seconds text'));
        timer.format = format;
        await settle();
        expect([0, '1s', '1s'].map((step) => (clock.advance(step), timer.textContent))).to.eql([
          '01|02|2 min',
          '01|01|2 min',
          '01|00|1 min',
        ]);
      });
    }
  }

  it("keep an interval timer's format in the tab's title", async () => {
    const attributes = 'work="62s" autostart tab-title format="M [min]"';
    await custom('interval-timer', attributes, fields('seconds'));
    expect(document.title).to.match(/^2 min Work/);
  });
});

describe('placeholders', () => {
  const clock = useFakeClock();
  useErrorLog();

  for (const [tag, length] of [
    ['countdown-timer', 'duration'],
    ['interval-timer', 'work'],
  ]) {
    it(`come back in <${tag}> with nothing to count, and on bad input`, async () => {
      const children = `${fields('minutes')}|<b data-timer="seconds"> <i>??</i> </b>|<b data-timer="text"></b>`;
      const timer = await custom(tag, `${length}="90s" autostart`, children);
      const after = async (value) => {
        timer[length] = value;
        await settle();
        clock.advance('1s');
        return timer.textContent;
      };
      expect(await after('90s')).to.equal('01| 29 |01:29');
      expect(await after(null)).to.equal('--| ?? |');
      expect(await after('2m')).to.equal('01| 59 |01:59');
      expect(await after('soon')).to.equal('--| ?? |');
      expect(timer.innerHTML).to.equal(children);
    });
  }

  it('are the last that the page wrote, whichever variant came between', async () => {
    const timer = await custom(
      'countdown-timer',
      'target="2027-04-01T12:00:05Z"',
      fields('seconds'),
    );
    timer.firstChild.textContent = 'soon';
    await settle();
    expect(timer.textContent).to.equal('05');
    timer.variant = 'blocks';
    await settle();
    timer.removeAttribute('target');
    await settle();
    expect(timer.textContent).to.equal('soon');
  });
});

describe('a form whose fields are named as its own properties', () => {
  const clock = useFakeClock();
  const names = [Element, Node, EventTarget].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype),
  );
  const inputs = [...names, 'host'].map((name) => `<input type="hidden" name="${name}">`).join('');
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  beforeEach(() => ((errors.length = 0), addEventListener('error', onError)));
  afterEach(() => removeEventListener('error', onError));

  for (const [tag, attributes] of [
    ['countdown-timer', 'duration="9s" controls'],
    ['interval-timer', 'work="9s" autostart controls sound="false"'],
  ]) {
    it(`may be inside <${tag}>, and be a field or a wrapper`, async () => {
      const timer = await custom(
        tag,
        attributes,
        `<form>${inputs}${fields('seconds')}<button data-timer="pause"></button></form>` +
          `<form data-timer="seconds">${inputs}0</form>` +
          `<div data-timer="seconds"><form>${inputs}0</form></div>`,
      );
      clock.advance('2s');
      expect(timer.textContent).to.equal('070707');
      const key = new KeyboardEvent('keydown', { key: 'x', bubbles: true });
      EventTarget.prototype.dispatchEvent.call(timer.firstChild, key);
      timer.querySelector('button').click();
      expect([timer.snapshot.status, errors]).to.eql(['paused', []]);
    });

    it(`may be around <${tag}>, and give it a language and a theme`, async () => {
      const timer = await mount(
        `<div><form lang="de" style="background:#000">${inputs}<${tag} ${attributes}></${tag}></form></div>`,
        { selector: tag },
      );
      const { shadowRoot } = timer;
      expect(shadowRoot.querySelector('[role=timer]').getAttribute('aria-label')).to.match(
        /Sekunden/,
      );
      expect(shadowRoot.querySelector('.root').className).to.match(/\bdark\b/);
    });

    it(`may hold <${tag}> before it is in a page`, () => {
      const form = document.createElement('form');
      const timer = form.appendChild(document.createElement(tag));
      Object.assign(timer, { duration: '9s', work: '9s' }).insertAdjacentHTML('afterend', inputs);
      expect(timer.snapshot.remaining).to.equal(9000);
    });
  }
});

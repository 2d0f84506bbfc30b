import { expect } from '@open-wc/testing';
import 'tickwell/countdown-timer';
import {
  mount,
  part,
  settle,
  textOf,
  typesOf,
  useErrorLog,
  useFakeClock,
} from '../../support/elements.js';

const fields = (...names) => names.map((name) => `<b data-timer="${name}">0</b>`).join(' ');
const custom = (attributes, children, options) =>
  mount(`<countdown-timer variant="custom" ${attributes}>${children}</countdown-timer>`, options);

/** Keeps what each test logs with `console.warn`. */
function useWarnings() {
  const logged = [];
  const original = console.warn;
  beforeEach(() => {
    logged.length = 0;
    console.warn = (message) => /tickwell/.test(message) && logged.push(message);
  });
  afterEach(() => (console.warn = original));
  return logged;
}

describe('<countdown-timer variant="custom">', () => {
  const clock = useFakeClock('2027-04-01T12:00:00Z');
  const warnings = useWarnings();

  for (const [attributes, names, shown] of [
    ['duration="2d 4h 5s"', 'days days-label hours minutes seconds', '2 days 04 00 05'],
    ['duration="2d 4h"', 'hours minutes', '52 00'],
    ['duration="2d 4h" units="days hours minutes"', 'hours minutes', '04 00'],
    ['duration="1d 1h"', 'days days-label', '2 days'],
    ['duration="1d 1h" rounding="down"', 'days days-label', '1 day'],
    ['duration="1d 1h"', 'days text', '2 1d 01:00:00'],
    ['duration="90s" format="S"', 'minutes seconds text', '01 30 90'],
    ['duration="90s" format="S.S"', 'minutes seconds text', '01 30 90.0'],
    ['duration="90s" format="words"', 'text', '1 minute, 30 seconds'],
    ['target="2028-06-17T12:00Z" timezone="UTC"', 'years months weeks days', '1 2 2 2'],
    ['target="2027-04-01T11:58:30Z" overtime', 'minutes seconds text', '+01 30 +01:30'],
    ['stopwatch offset="90s"', 'minutes text', '01 01:30'],
    ['duration="5d" lang="ru"', 'days days-label', '5 дней'],
    [`duration="5d" labels='{"days":"<i>d</i>"}'`, 'days-label days', '<i>d</i> 5'],
  ]) {
    it(`${attributes} fills ${names} with ${shown}`, async () => {
      const timer = await custom(attributes, fields(...names.split(' ')));
      expect(timer.textContent).to.equal(shown);
      expect(warnings).to.eql([]);
    });
  }

  it('writes only the text that changed, into the nodes that were there', async () => {
    const timer = await custom(
      'duration="2h 30s"',
      `${fields('hours', 'minutes')} <b data-timer="seconds"><span>0</span></b>`,
    );
    const observer = new MutationObserver(() => {});
    observer.observe(timer, {
      subtree: true,
      childList: true,
      characterData: true,
      attributes: true,
    });
    clock.advance('1s');
    const changes = observer.takeRecords().map(({ type, target }) => `${type} ${target.data}`);
    expect(changes).to.eql(['characterData 29']);
    expect(timer.querySelector('span').textContent).to.equal('29');
  });

  it('picks up children that arrive late, are replaced, or are overwritten', async () => {
    const timer = await custom('duration="2d" autostart="false"', '');
    const after = async (change) => (change(), await settle(), timer.textContent);
    expect(await after(() => (timer.innerHTML = '<b data-timer="days"></b>'))).to.equal('2');
    expect(await after(() => (timer.innerHTML = fields('hours')))).to.equal('48');
    expect(await after(() => (timer.firstChild.firstChild.data = '7'))).to.equal('48');
    expect(await after(() => (timer.firstChild.dataset.timer = 'minutes'))).to.equal('2880');
  });

  it('leaves a timer inside it to itself', async () => {
    const timer = await custom(
      'duration="2h"',
      `${fields('minutes')} <countdown-timer variant="custom" duration="9s">${fields('seconds')}<button data-timer="pause"></button></countdown-timer>`,
    );
    timer.querySelector('button').click();
    await settle();
    expect(timer.textContent).to.equal('120 09');
    expect([timer.snapshot.status, timer.lastChild.snapshot.status]).to.eql(['running', 'paused']);
  });

  it('leaves the children alone with nothing to count, in another variant, or before hydration', async () => {
    expect((await custom('', fields('seconds'))).textContent).to.equal('0');
    const timer = await custom('duration="9s" defer-hydration', fields('seconds'));
    expect(timer.textContent).to.equal('0');
    timer.removeAttribute('defer-hydration');
    await settle();
    timer.variant = 'blocks';
    await settle();
    clock.advance('2s');
    expect(timer.textContent).to.equal('09');
  });

  it('reports an unknown field once, and keeps its text', async () => {
    const timer = await custom('duration="9s"', fields('secnds', 'constructor', 'seconds'));
    clock.advance('2s');
    expect(timer.textContent).to.equal('0 0 07');
    expect(warnings).to.have.length(2);
    expect(warnings[0]).to.match(/"secnds".*"seconds"/);
  });

  it('gives its children the progress, and writes no attribute', async () => {
    const timer = await custom('duration="4h"', fields('seconds'));
    const progress = () =>
      getComputedStyle(timer.firstChild).getPropertyValue('--tickwell-progress');
    expect([0, '1h', '3h'].map((time) => (clock.advance(time), progress()))).to.eql([
      '0',
      '0.25',
      '1',
    ]);
    expect(timer.getAttributeNames()).to.eql(['variant', 'duration']);
  });

  it("lays its children out by the page's own rules, also beside an announcement", async () => {
    const timer = await custom(
      'duration="9s" style="display:inline-flex;gap:20px;color-scheme:dark"',
      '<b style="width:30px"></b><b style="width:30px"></b>',
    );
    clock.advance('9s');
    expect(timer.shadowRoot.querySelector('[aria-live]').textContent).to.equal('Time is up');
    expect(timer.offsetWidth).to.equal(80);
    expect(getComputedStyle(timer.firstChild).colorScheme).to.equal('dark');
  });

  it('has a spoken form, and gives way to the expired slot', async () => {
    const timer = await custom('duration="2m"', `${fields('seconds')}<p slot="expired">Over</p>`);
    const spoken = timer.shadowRoot.querySelector('[role=timer]').getAttribute('aria-label');
    expect(spoken).to.equal('120 seconds left');
    const shown = () => [...timer.children].map((child) => !!child.getClientRects().length);
    expect(shown()).to.eql([true, false]);
    clock.advance('2m');
    expect(shown()).to.eql([false, true]);
  });

  it('obeys its buttons, which submit no form', async () => {
    const names = ['start', 'lap', 'pause', 'toggle', 'reset'];
    const buttons = names.map((name) => `<button data-timer="${name}"><i>${name}</i></button>`);
    const form = await mount(
      `<form><countdown-timer variant="custom" stopwatch autostart="false">${buttons.join('')}</countdown-timer></form>`,
    );
    form.onsubmit = (event) => (event.preventDefault(), form.events.push(event));
    for (const label of form.querySelectorAll('i')) label.click();
    await settle();
    expect(typesOf(form).join(' ').replaceAll('timer-', '')).to.equal(
      'start lap pause start reset',
    );
    expect(form.textContent).to.equal(names.join(''));
  });
});

describe('labels and unit-display', () => {
  useFakeClock();
  const warnings = useWarnings();
  const errors = useErrorLog();
  const timerWith = (attributes) =>
    mount(`<countdown-timer duration="2h 1m" ${attributes}></countdown-timer>`);
  const plural = `labels='{"minutes":{"one":"tick","other":"ticks"},"hours":"Hrs"}'`;

  for (const [attributes, shown] of [
    [plural, '02Hrs01tick00seconds'],
    ['unit-display="short"', '02hr01min00sec'],
    [`unit-display="narrow" labels='{"hours":""}'`, '0201m00s'],
    ['variant="text" format="words" unit-display="short"', '2 hr, 1 min'],
    [`variant="text" format="words" ${plural}`, '2 Hrs, 1 tick'],
    ['variant="text" units="hours minutes" unit-display="long"', '2 hours, 1 minute'],
    ['variant="text" format="HH:MM" unit-display="short"', '02:01'],
  ]) {
    it(`${attributes} shows ${shown}, and the spoken form stays whole`, async () => {
      const timer = await timerWith(attributes);
      expect(textOf(timer)).to.equal(shown);
      expect(part(timer, 'time').parentElement.getAttribute('aria-label')).to.equal(
        '2 hours, 1 minute left',
      );
    });
  }

  it('reports a misspelt unit, and refuses what is bad or too large', async () => {
    await timerWith(`labels='{"hour":"Hr"}'`);
    expect(warnings.join()).to.match(/"hour".*"hours"/);
    for (const attributes of [
      'labels="Hrs"',
      'unit-display="tiny"',
      `labels='{"days":"${'d'.repeat(201)}"}'`,
    ]) {
      await timerWith(attributes);
    }
    expect(errors.join('\n')).to.match(/labels: .*JSON.*\n.*unit-display: .*\n.*labels: .*is over/);
  });
});

describe('a commandfor button', () => {
  useFakeClock();
  const warnings = useWarnings();

  it('commands a timer from anywhere, once a click, and an unknown command is reported', async () => {
    const page = await mount(`<div>
      <countdown-timer id="tea" duration="1m"></countdown-timer>
      ${['--toggle', '--reset', '--remove', '--strat'].map((command) => `<button commandfor="tea" command="${command}"><i></i></button>`).join('')}
    </div>`);
    page.events.length = 0;
    for (const label of page.querySelectorAll('i')) label.click();
    await settle();
    expect(typesOf(page)).to.eql(['timer-pause', 'timer-reset']);
    expect(page.firstElementChild.id).to.equal('tea');
    expect(warnings.join()).to.match(/"--remove".*"--strat"/);
  });
});

describe('a timer with nothing to count', () => {
  useFakeClock();
  const warnings = useWarnings();

  for (const name of ['date', 'deadline', 'until', 'end-date', 'taget']) {
    it(`points from ${name} to target, once`, async () => {
      const timer = await mount(`<countdown-timer ${name}="2030-01-01"></countdown-timer>`);
      timer.variant = 'flip';
      await settle();
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.contain(`"${name}"`).and.contain('"target"');
    });
  }

  it("says nothing of the page's attributes, nor once it has something to count", async () => {
    await mount(`<div>
      <countdown-timer target="" expire-action="hide" timezone="UTC" id="a" class="b" title="c" slot="d" part="e" dir="ltr" translate="no"
        data-date="1" data-target="1" hx-target="1" x-data :target="a" v-cloak _ngcontent-a wire:target="a"></countdown-timer>
      <countdown-timer duration="1m" due="1"></countdown-timer>
    </div>`);
    expect(warnings).to.eql([]);
  });
});

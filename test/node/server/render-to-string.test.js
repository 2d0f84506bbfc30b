import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { renderToString } from 'tickwell/server';
import { createFakeClock } from 'tickwell/testing';

const now = '2027-04-01T12:00:00Z';
const text = (attributes, options) =>
  renderToString('countdown-timer', { variant: 'text', ...attributes }, { now, ...options });
const timeOf = (html) => /part="time"[^>]*>([^<]*)</.exec(html)?.[1];
const hostOf = (html) => html.slice(0, html.indexOf('<template'));
const drawnBy = (html) => /(?:<\/style>|"open">(?!<style))(.*)<\/template>/s.exec(html)[1];
const isUnseen = (html) => html.includes('.root{visibility:hidden}');

/** Runs a module's body in a process of its own, and gives what it prints. */
const inProcess = (body, env) =>
  execFileSync(
    process.execPath,
    ['--input-type=module', '-e', `import { renderToString } from 'tickwell/server'; ${body}`],
    { env: { ...process.env, ...env }, encoding: 'utf8', timeout: 60_000 },
  );

describe('renderToString', () => {
  it('gives the whole element, with styles and digits in a declarative root', () => {
    const html = text({ target: '2027-04-01T13:30:15Z', format: 'HH:MM:SS' });
    assert.match(html, /^<countdown-timer [^>]*><template shadowrootmode="open"><style>.+/);
    assert.match(html, /<\/template><\/countdown-timer>$/);
    assert.equal(timeOf(html), '01:30:15');
  });

  it('draws the present, by the page clock, when it is given no time', (t) => {
    t.after(createFakeClock({ now }).install());
    assert.equal(timeOf(text({ target: '2027-04-01T12:01Z', format: 'SS' }, { now: null })), '60');
  });

  it('takes attribute names and property names, in any case', () => {
    for (const name of ['dismiss-for', 'dismissFor', 'DISMISS-FOR']) {
      assert.equal(
        hostOf(text({ [name]: '1h' })),
        '<countdown-timer variant="text" dismiss-for="1h">',
      );
    }
  });

  it('writes each kind of value as text that means the same', () => {
    const rows = [
      [{ duration: 90_000 }, 'duration="90000ms"'],
      [{ duration: { minutes: 1, seconds: 30 } }, 'duration="90000ms"'],
      [{ duration: Temporal.Duration.from('PT2S') }, 'duration="2000ms"'],
      [{ target: new Date(now) }, 'target="2027-04-01T12:00:00.000Z"'],
      [{ target: { toDate: () => new Date(now) } }, 'target="2027-04-01T12:00:00.000Z"'],
      [{ target: Temporal.Instant.from(now) }, 'target="2027-04-01T12:00:00.000Z"'],
      [{ target: Temporal.PlainDate.from('2027-04-15') }, 'target="2027-04-15"'],
      [{ target: 1807810200 }, 'target="1807810200"'],
      [{ milestones: ['1m 30s', 5000, '50%'] }, 'milestones="1m 30s,5000ms,50%"'],
      [{ milestones: ['1m 30s'] }, 'milestones="1m 30s,"'],
      [{ units: ['hours', 'minutes'] }, 'units="hours,minutes"'],
      [{ messages: { start: 'Go' } }, 'messages="{&#34;start&#34;:&#34;Go&#34;}"'],
      [{ redirectUrl: new URL('https://example.com/a') }, 'redirect-url="https://example.com/a"'],
      [{ dismissFor: Infinity }, 'dismiss-for="forever"'],
      [{ controls: true, autostart: false }, 'controls autostart="false"'],
      [{ hidden: false, 'aria-busy': false, tabindex: 0 }, 'aria-busy="false" tabindex="0"'],
      [{ target: null, id: 'a' }, 'id="a"'],
    ];
    for (const [attributes, expected] of rows) {
      const html = renderToString('countdown-timer', attributes, { now });
      assert.equal(hostOf(html), `<countdown-timer ${expected}>`);
    }
  });

  it('leaves out a value that has no attribute form, and says so', (t) => {
    const logged = t.mock.method(console, 'error', () => {});
    assert.equal(text({ duration: '1m', format: () => 'x' }), text({ duration: '1m' }));
    assert.match(logged.mock.calls[0].arguments[1].message, /^format: .* no attribute form/);
  });

  it('speaks the language of its lang attribute', () => {
    assert.equal(timeOf(text({ duration: '2d', format: 'words', lang: 'ru' })), '2 дня');
  });

  it('shows the ended state past the deadline', () => {
    assert.match(drawnBy(text({ target: '2027-03-01T00:00Z' })), /<slot name="expired">/);
  });

  it('shows the fallback for a bad value, and neither throws nor says "expired"', () => {
    const cycle = {};
    cycle.self = cycle;
    const rows = [
      { target: 'soon' },
      { target: new Date(NaN) },
      { target: cycle },
      { duration: NaN },
      { duration: -1 },
      { duration: '90' },
      { duration: { months: 1 } },
      { duration: '1m', variant: 'spiral' },
      { target: '2027-04-15', timezone: 'Mars/Olympus' },
    ];
    for (const attributes of rows) assert.equal(drawnBy(text(attributes)), '<slot></slot>');
    assert.match(hostOf(text({ target: new Date(NaN) })), /target="Invalid Date"/);
  });

  it('keeps any text as text, in attributes, words, the nonce and the light DOM', () => {
    const tagsOf = (html) => html.match(/<\/?[\w!-]+|>|"/g).join('');
    const render = (word) =>
      text(
        { duration: '1m', controls: true, title: word, messages: { reset: word, timeLeft: word } },
        { nonce: word, text: word },
      );
    const markup = fc.constantFrom('<', '>', '"', "'", '&', '\0', '$&', '</template>', '</style>');
    fc.assert(
      fc.property(fc.string({ unit: fc.oneof(markup, fc.string()), minLength: 1 }), (word) =>
        assert.equal(tagsOf(render(`a${word}`)), tagsOf(render('a'))),
      ),
      { seed: 5, numRuns: 200 },
    );
  });

  it('puts the nonce on the style, and the light DOM after the root', () => {
    const html = text(
      {},
      { nonce: 'abc+/=', text: 'a < b', unsafeHtml: '<b slot="expired">!</b>' },
    );
    assert.match(html, /<style nonce="abc\+\/=">/);
    assert.match(html, /<\/template>a &#60; b<b slot="expired">!<\/b><\/countdown-timer>$/);
  });

  it('refuses an unknown tag, and a name that is markup or a script', () => {
    for (const tag of ['div', 'toString']) {
      assert.throws(() => renderToString(tag, {}), { code: 'invalid-option', message: /^tag/ });
    }
    for (const name of ['a b', 'a>', 'a"', '', 'onclick', 'onClick']) {
      assert.throws(() => text({ [name]: 'x' }), { code: 'invalid-option', message: /^attribute/ });
    }
  });

  it("keeps digits unseen where they depend on the viewer's zone, unless it is told the zone", () => {
    const format = 'HH:MM';
    assert.ok(isUnseen(text({ target: '2027-04-01 17:00' })));
    assert.ok(isUnseen(text({ target: '17:00', repeat: 'daily' })));
    for (const target of ['2027-04-01 17:00Z', 1807810200, '2027-04-01 17:00 Europe/Berlin']) {
      assert.ok(!isUnseen(text({ target })), `${target} is one instant everywhere`);
    }
    const told = text({ target: '2027-04-01 17:00', format }, { timeZone: 'Europe/Berlin' });
    assert.deepEqual([timeOf(told), isUnseen(told)], ['03:00', false]);
    assert.doesNotMatch(hostOf(told), /timezone/);
  });

  it('counts up with since, and skips the days of except', () => {
    const units = 'years months days';
    const since = text({ since: '2020-03-05', timezone: 'UTC', units });
    assert.deepEqual([timeOf(since), isUnseen(since)], ['7y 0m 27d', false]);
    assert.ok(isUnseen(text({ since: '2020-03-05', units })));
    const order = { target: '17:00', repeat: 'daily', timezone: 'UTC' };
    for (const except of [
      ['2027-04-01'],
      [Temporal.PlainDate.from('2027-04-01')],
      new Date(now),
      [+new Date(now)],
    ]) {
      assert.equal(timeOf(text({ ...order, except })), '1d 05:00:00');
    }
  });

  it("gives the same HTML whatever the server's zone", () => {
    const rows = [
      ['countdown-timer', { target: '2027-04-15 17:00' }],
      ['trial-banner', { trialEndDate: '2027-04-15 17:00' }],
      ['trial-widget', { trialEndDate: '2027-04-15 17:00' }],
      ['trial-prompt', { trialEndDate: '2027-04-15 17:00', welcome: true }],
      ['countdown-timer', { target: '17:00', repeat: 'weekdays' }],
      ['countdown-timer', { target: 1814400000, units: 'months days hours' }],
      ['countdown-timer', { target: '2027-04-15 17:00', timezone: 'Europe/Berlin' }],
    ];
    const body = `for (const row of ${JSON.stringify(rows)})
      console.log(renderToString(...row, { now: '${now}' }));`;
    assert.equal(
      inProcess(body, { TZ: 'Pacific/Kiritimati' }),
      inProcess(body, { TZ: 'America/Adak' }),
    );
  });

  it('carries nothing from one call to the next', () => {
    const attributes = { duration: '10m', persist: 'offer', dismissible: true, variant: 'flip' };
    const first = text(attributes);
    text({ ...attributes, lang: 'de', messages: { dismiss: 'Weg' } }, { nonce: 'n' });
    assert.equal(text(attributes, { now: '2027-04-01T12:04:00Z' }), first);
  });

  it('leaves no timer, and no element registered', () => {
    const printed = inProcess(`
      renderToString('countdown-timer', { duration: '10m', persist: 'a', dismissible: true });
      renderToString('interval-timer', { preset: 'tabata', autostart: true, persist: 'a' });
      for (const name of ['banner', 'widget', 'prompt', 'ended']) {
        renderToString('trial-' + name, { trialEndDate: Date.now() + 5000 });
      }
      await null;
      const timers = process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout');
      console.log(JSON.stringify([timers, !!globalThis.customElements?.get('countdown-timer')]));`);
    assert.deepEqual(JSON.parse(printed), [[], false]);
  });
});

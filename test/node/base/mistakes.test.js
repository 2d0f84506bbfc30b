import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  createIntervals,
  formatDuration,
  parseDuration,
  parseInstant,
  registerLocale,
} from 'tickwell/core';
import { likelyName } from '../../../dist/base/unknown-names.js';
import { translator } from '../../../dist/text/messages.js';
import { assertRefused } from '../../support/node.js';

/** What `run` says in the console. */
function warnings(test, run) {
  const { mock } = test.mock.method(console, 'warn', () => undefined);
  run();
  mock.restore();
  return mock.calls.map((call) => call.arguments[0]);
}

describe('an unknown option', () => {
  it('is named once, with the likely one, and changes nothing', (test) => {
    const said = warnings(test, () => {
      for (let time = 0; time < 2; time++) {
        assert.equal(parseInstant('2029-04-15T00:00Z', { timezone: 'Asia/Tokyo' }), 1870905600000);
        assert.equal(parseDuration('1s', { lang: 'de' }), 1000);
        assert.equal(formatDuration(1, 'S', { round: 'down', banana: 1 }), '1');
      }
    });
    assert.deepEqual(said, [
      '[tickwell] parseInstant: "timezone" is unknown and ignored. Did you mean "timeZone"?',
      '[tickwell] parseDuration: "lang" is unknown and ignored. Did you mean "locale"?',
      '[tickwell] formatDuration: "round" is unknown and ignored. Did you mean "rounding"?',
      '[tickwell] formatDuration: "banana" is unknown and ignored.',
    ]);
  });

  it('is not looked for in the index that `map` passes', (test) => {
    assert.deepEqual(
      warnings(test, () => ['1s', '2s'].map(parseDuration)),
      [],
    );
  });

  it("is matched across case, slips and other libraries' words", () => {
    const known = ['target', 'format', 'from', 'autostart', 'onExpire', 'upgradeUrl', 'hours'];
    for (const [given, meant] of Object.entries({
      date: 'target',
      expiryTimestamp: 'target',
      taget: 'target',
      autoStart: 'autostart',
      onComplete: 'onExpire',
      upgradeURL: 'upgradeUrl',
      upgrade_url: 'upgradeUrl',
      huors: 'hours',
      colour: undefined,
      '': undefined,
    })) {
      assert.equal(likelyName(given, known), meant, given);
    }
  });
});

describe('the keys of messages', () => {
  const intervalsWith = (messages) => createIntervals({ work: '1s', messages });

  it('are reported when no element has them', (test) => {
    const said = warnings(test, () => {
      intervalsWith('{"phaseWrok":"Go"}');
      registerLocale('sv', { upgarde: 'Uppgradera' });
    });
    assert.equal(said.length, 2);
    assert.match(said[0], /messages: "phaseWrok".*"phaseWork"/);
    assert.match(said[1], /registerLocale: "upgarde".*"upgrade"/);
  });

  it("are not reported when they are any element's", async (test) => {
    await import('tickwell/locales/de');
    const pack = globalThis[Symbol.for('tickwell.locales')].packs.get('de');
    const each = Object.entries(pack).map(([key, message]) => ({ [key]: message }));
    const { mock } = test.mock.method(console, 'warn', () => undefined);
    for (const messages of each) registerLocale('de-LI', messages);
    assert.ok(each.length > 70);
    assert.deepEqual(mock.calls, []);
  });
});

describe('an empty message', () => {
  const english = { upgrade: 'Upgrade', endsOn: 'Ends {date}' };

  it("falls back to the pack's, then to English, on a button", () => {
    registerLocale('fi_FI', { upgrade: 'Päivitä' });
    registerLocale('et', { upgrade: '' });
    for (const upgrade of ['', ' \u00a0', { other: '' }]) {
      assert.equal(translator(english, 'fi-FI', { upgrade })('upgrade'), 'Päivitä');
      assert.equal(translator(english, 'et', { upgrade })('upgrade'), 'Upgrade');
    }
  });

  it('stays empty anywhere else', () => {
    assert.equal(translator(english, 'en', { endsOn: '' })('endsOn'), '');
  });
});

describe('broken JSON', () => {
  it('is refused with what the parser found', () => {
    const read = () => createIntervals({ phases: '[{"duration":"5s",}]' });
    assertRefused(read, 'invalid-option', /not valid JSON \(.*position 18/);
  });
});

describe('a huge value', () => {
  it('is refused by its size, with the option and the limit', () => {
    const text = 'x'.repeat(2e6);
    const untouchable = Object.defineProperty(Array(1e7), 500, {
      get: () => assert.fail('The list was read.'),
    });
    for (const [run, message] of [
      [() => parseInstant(text), /^date: "x+… is over 200 characters/],
      [() => parseInstant('2029-04-15', { timeZone: text }), /^timeZone.*200 characters/],
      [() => parseDuration(untouchable), /^duration.*10,000 items/],
      [() => formatDuration(1, text), /^format.*200 characters/],
      [() => createIntervals({ phases: text }), /^phases.*1,000,000 characters/],
      [() => createIntervals({ phases: untouchable }), /^phases.*1,?0+(,000)? items/],
      [() => createIntervals({ work: '1s', messages: { start: text } }), /^messages.*100,000/],
      [() => registerLocale('sv', untouchable), /^registerLocale.*10,000 items/],
    ]) {
      assertRefused(run, 'limit-exceeded', message);
    }
  });
});

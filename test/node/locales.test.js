import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { describe, it } from 'node:test';
import { createTrial, ms } from 'tickwell/core';
import { createFakeClock } from 'tickwell/testing';
import { barMessages } from '../../dist/elements/countdown-bar/messages.js';
import { countdownMessages } from '../../dist/elements/countdown-timer/messages.js';
import { intervalMessages } from '../../dist/elements/interval-timer/messages.js';
import { trialMessages } from '../../dist/elements/trial/shared/messages.js';

const tables = [barMessages, countdownMessages, intervalMessages, trialMessages];
const english = Object.assign({}, ...tables);
const tags = readdirSync(new URL('../../src/locales', import.meta.url)).map((file) =>
  file.replace('.ts', ''),
);
const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message));
const placeholders = (text) => (text.match(/{\w+}/g) ?? []).sort();

function trialIn(locale) {
  const clock = createFakeClock();
  return createTrial({ trialEndDate: clock.now() + ms.days(5), clock, locale });
}

describe('messages', () => {
  it('mean one thing by one name, in every element', () => {
    for (const table of tables) {
      for (const [key, message] of Object.entries(table))
        assert.deepEqual(message, english[key], key);
    }
  });

  it('stay English throughout where there is no pack', () => {
    assert.equal(trialIn('ru').snapshot.displayText, '5 days left');
  });

  it('reach a running trial when their pack loads, in a regional form too', async () => {
    const texts = [];
    const undo = trialIn('de-AT').subscribe(({ displayText }) => texts.push(displayText));
    await import('tickwell/locales/de');
    undo();
    assert.deepEqual(texts, ['Noch 5 Tage']);
  });

  it('come in ten languages', () => {
    assert.deepEqual(tags, ['ar', 'de', 'es', 'fr', 'it', 'ja', 'nl', 'pl', 'pt', 'zh']);
  });
});

for (const tag of tags) {
  describe(`the ${tag} pack`, () => {
    const load = async () => {
      await import(`tickwell/locales/${tag}`);
      return globalThis[Symbol.for('tickwell.locales')].packs.get(tag);
    };

    it('has every key, and no other', async () => {
      assert.deepEqual(Object.keys(await load()).sort(), Object.keys(english).sort());
    });

    it('has the placeholders of the English', async () => {
      for (const [key, message] of Object.entries(await load())) {
        const expected = placeholders(formsOf(english[key]).at(-1));
        for (const form of formsOf(message)) assert.deepEqual(placeholders(form), expected, key);
      }
    });

    it('has each plural form that a count up to 1,000 takes, wherever it has forms', async () => {
      const rules = new Intl.PluralRules(tag);
      const needed = new Set([
        'other',
        ...Array.from({ length: 1000 }, (_, n) => rules.select(n + 1)),
      ]);
      for (const [key, message] of Object.entries(await load())) {
        if (typeof message !== 'string')
          assert.deepEqual(new Set(Object.keys(message)), needed, key);
        // A bare number beside a noun needs forms. {time} brings its own, from Intl.
        else if (needed.size > 1) assert.doesNotMatch(message, /{count}/, key);
      }
    });
  });
}

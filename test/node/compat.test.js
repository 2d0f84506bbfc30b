import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { OLDEST_BROWSERS } from '../../scripts/build/oldest-browsers.js';
import { checkCss, checkJavaScript } from '../../scripts/compat/check.js';

describe('the check against the oldest browsers', () => {
  it('goes by the versions that the manual states', () => {
    const stated = /Chrome and Edge (\S+),\sFirefox (\S+)\sand Safari ([\d.]*\d)/.exec(
      readFileSync('docs/limits.md', 'utf8'),
    );
    const checked = Object.values(OLDEST_BROWSERS).map((version) => Number(version.join('.')));
    assert.deepEqual(stated.slice(1).map(Number), checked);
  });

  const faults = {
    'css`.off,.inputs:has(:disabled){color:red}`': /drops all of "\.off,/,
    'css`a:has(b),a:state(c){color:red}`': /drops all of/,
    'css`a{color:rgb(from red r g b)}`': /^rgb\(from\) is not in chrome 111/,
    'css`a{color:light-dark(red,blue)}`': /^light-dark\(\) is not in/,
    'css`a{user-select:none}`': /^user-select is not in safari 16.4/,
    'css`a{height:1lh}`': /^lh is not in firefox 113/,
    'css`@starting-style{a{opacity:0}}`': /^@starting-style is not in/,
    'export const isModal = (element) => element.ariaModal;': /^ariaModal is not in firefox 113\./,
    'element.checkVisibility();': /^checkVisibility is not in safari 16.4/,
    'list.toSorted();': /^toSorted is not in firefox 113/,
    'Promise.withResolvers();': /^Promise.withResolvers is not in/,
    'URL.canParse(text);': /^URL.canParse is not in/,
    'new Intl.Segmenter();': /Segmenter is not in firefox 113/,
    'Temporal.Now.instant();': /^Temporal is not in/,
    '/[a--b]/v;': /Parsing error/,
  };
  for (const [code, message] of Object.entries(faults)) {
    it(`refuses ${code}`, () => {
      const messages = checkJavaScript(code);
      assert.ok(
        messages.some((text) => message.test(text)),
        messages.join('\n'),
      );
    });
  }

  it('passes what they all have, what is asked for first, and members of our own', () => {
    const sheet = `a{-webkit-user-select:none;user-select:none;color:color-mix(in srgb,red,blue)}
      @supports (color:rgb(from red r g b)){a{color:rgb(from red r g b)}}`;
    assert.deepEqual(checkCss(sheet), []);
    assert.deepEqual(checkJavaScript('list.findLast(Boolean).locale;', new Set(['locale'])), []);
  });
});

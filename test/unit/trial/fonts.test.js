import { expect } from '@open-wc/testing';
import { modeOf, startTrial } from '../../support/fit.js';
import { until, useFrames } from '../../support/frames.js';

const styleOf = (win, tag) => {
  const base = win.document.querySelector(tag)?.shadowRoot.querySelector('[part~=base]');
  return base ? win.getComputedStyle(base) : {};
};

describe('the font of the trial’s elements', () => {
  const open = useFrames();
  const show = async (layout) => {
    const win = await open(layout);
    startTrial(win, { widget: true });
    await until(() => modeOf(win) === 'docked' && styleOf(win, 'trial-widget').fontFamily);
    return win;
  };

  it('is that of the app’s root, if the body has none', async () => {
    const win = await open('font-on-app-root');
    // The default font differs between systems.
    win.document.body.style.fontFamily = 'serif';
    startTrial(win, { widget: true });
    const { fontFamily } = win.getComputedStyle(win.document.querySelector('h1'));
    await until(() => styleOf(win, 'trial-banner').fontFamily === fontFamily);
    await until(() => styleOf(win, 'trial-widget').fontFamily === fontFamily);
  });

  it('follows an app that mounts later', async () => {
    const win = await show({ css: 'body { font-family: serif }', body: '<div id="app"></div>' });
    win.document.querySelector('#app').innerHTML = '<p style="font-family: cursive">App</p>';
    await until(() => styleOf(win, 'trial-banner').fontFamily === 'cursive');
  });

  it('stays the body’s, if that has one', async () => {
    const win = await show({ css: 'main { font-family: cursive }', body: '<main>App</main>' });
    expect(styleOf(win, 'trial-banner').fontFamily).to.equal('sans-serif');
  });

  it('measures a site’s own size in em against the page', async () => {
    const win = await show({
      css: 'body { font-size: 10px; --tickwell-font-size: 2em }',
      body: '',
    });
    expect(styleOf(win, 'trial-banner').fontSize).to.equal('20px');
  });
});

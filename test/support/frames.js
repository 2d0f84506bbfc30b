// Pages in iframes, for the tests in test/unit that need a viewport of their own.
import { expect } from '@open-wc/testing';
import { eventually } from './fit.js';
import { HEIGHT, pageFor } from './layouts.js';

export const find = (win, selector) => win.document.querySelector(selector);
export const box = (win, selector) => find(win, selector).getBoundingClientRect();
export const room = (win) => Math.ceil(box(win, 'trial-banner').height);
export const until = async (holds) =>
  expect(await eventually(() => (holds() ? [] : [String(holds)]))).to.eql([]);

/**
 * Gives a function that opens a layout, or a page of test/cases/layouts by its name, at a width.
 * Its frames are removed after each test.
 */
export function useFrames() {
  const frames = [];
  afterEach(() => {
    for (const frame of frames.splice(0)) frame.remove();
    localStorage.clear();
  });
  return async (layout, width = 800) => {
    const frame = document.createElement('iframe');
    // A browser slows down a frame that is off screen, so they lie one over another. Small, they paint fast.
    frame.style.cssText = `position:fixed;top:0;left:0;border:0;scale:0.1;transform-origin:0 0;width:${width}px;height:${HEIGHT}px`;
    if (typeof layout === 'string') frame.src = `/test/cases/layouts/${layout}.html`;
    else frame.srcdoc = pageFor(layout);
    frames.push(frame);
    await new Promise((resolve) =>
      document.body.appendChild(frame).addEventListener('load', resolve),
    );
    return frame.contentWindow;
  };
}

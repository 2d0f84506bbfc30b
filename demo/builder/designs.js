// The designs of the "Own markup" page, taken apart so that the builder can set their time.
import { designs } from '../own-markup-designs.js';

/** The builder's form sets the time, so the design's own goes, with the thresholds that suit only it. */
const TIMING = ['target', 'timezone', 'repeat', 'duration', 'restart-after', 'warning', 'critical'];

const outdent = (text) => text.replace(/^ {2}/gm, '').trim();

function takeApart({ title, code }) {
  const [, start, markup, css] =
    /^<countdown-timer([^>]*)>([^]*)<\/countdown-timer>\s*<style>([^]*)<\/style>$/.exec(code);
  const { class: className, ...attributes } = Object.fromEntries(
    [...start.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, name, value]) => [name, value]),
  );
  for (const name of TIMING) delete attributes[name];
  return { title, className, attributes, markup: outdent(markup), css: outdent(css) };
}

export const DESIGNS = Object.fromEntries(
  designs.map((design) => [design.title.toLowerCase(), takeApart(design)]),
);

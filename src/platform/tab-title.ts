import { builtIn } from '../base/built-in.js';
import { pageWide } from '../base/page-wide.js';

interface Title {
  /** Each timer's text. The one that came last shows. */
  texts: Map<object, string>;
  /** A pattern for each wording that has been shown, which matches it with any numbers. */
  patterns: Set<string>;
}

/** An unread count such as "(3) ". The script that wrote it looks for it at the start of the title. */
const UNREAD_COUNT = /^\(\d+\+?\) /;

const patternOf = (text: string): string =>
  // A text with no time is a plain word such as "Done". After other words, it is the page's own.
  (/\p{Nd}/u.test(text) ? '' : '(?<!\\p{L}.*)') +
  text
    .trim()
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/\p{Nd}+/gu, '\\p{Nd}+')
    // A title's white space is collapsed when it is read.
    .replace(/\s+/g, '\\s+');

/**
 * Puts a timer's text before the page's title, or with no text takes it away. Other scripts add to
 * the title, or save it and put it back later, so a time of any age is looked for anywhere in it.
 */
export function setTabTitle(timer: object, text?: string): void {
  const { texts, patterns } = pageWide<Title>('tab-title', () => ({
    texts: new Map(),
    patterns: new Set(),
  }));
  if (text) {
    texts.set(timer, text);
    patterns.add(patternOf(text));
  } else if (!texts.delete(timer)) return;

  const title = builtIn(document, 'title');
  const oldTimes = RegExp(`(${[...patterns].join('|')})( · |$)`, 'gu');
  const own = title.replace(oldTimes, '');
  // The new time takes the old one's place, so that what a script put before it stays there.
  const at = Math.max(title.search(oldTimes), UNREAD_COUNT.exec(own)?.[0].length ?? 0);
  const wanted =
    own.slice(0, at) + [[...texts.values()].pop(), own.slice(at)].filter(Boolean).join(' · ');
  // Plain assignment would throw beside an `<img name="title">`.
  if (wanted !== title) Reflect.set(Document.prototype, 'title', wanted, document);
}

import { builtIn } from '../base/built-in.js';
import { pageWide } from '../base/page-wide.js';
import { replacing } from '../base/same.js';
import { checkName, likelyName } from '../base/unknown-names.js';
import { pageBody } from '../platform/globals.js';
import { createOwnScriptTest } from '../platform/own-script.js';
import type { TrialHandle } from './handle.js';
import { init } from './init.js';
import { INIT_NAMES, type InitOptions } from './options.js';

type Tag = HTMLScriptElement;

/** Holds the options that a tag had when it was read. A router's cached copy of the tag keeps it. */
const MARK = 'data-tickwell-read';

const hasDate = ({ dataset }: Tag): boolean =>
  'trialEndDate' in dataset || 'trialEndsAt' in dataset;

/** Other tools put `data-*` on script tags too, so it takes one of four to start a trial. */
const startsTrial = (tag: Tag): boolean =>
  hasDate(tag) || 'endpoint' in tag.dataset || 'upgradeUrl' in tag.dataset;

/** A tag's options. Only a name that is like one of ours gets a warning: others are other tools'. */
function optionsOf({ dataset }: Tag): InitOptions {
  const options: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(dataset)) {
    const name = key === 'timezone' ? 'timeZone' : key;
    if (INIT_NAMES.includes(name)) options[name] = value;
    else if (likelyName(name, INIT_NAMES)) checkName('data-*', name, INIT_NAMES);
  }
  return options;
}

/**
 * Keeps the trial in line with the page's tag, as routers such as Turbo and htmx swap, morph and
 * restore the body. It goes by the DOM alone, so it works with any of them.
 */
function createFollower(findTag: () => Tag | undefined): (tag: Tag) => void {
  let tag: Tag | undefined;
  let handle: TrialHandle | undefined;
  let inForce: InitOptions = {};

  const follow = (next: Tag): void => {
    const isSameTag = next === tag;
    const options = optionsOf(next);
    const text = JSON.stringify(options);
    const wasRead = next.getAttribute(MARK) === text;
    tag = next;
    if (!isSameTag) observer.observe(next, { attributes: true });
    if (pageBody()?.contains(next)) {
      observer.observe(document, { childList: true, subtree: true, attributeFilter: ['src'] });
    }
    // A cached copy is older than the trial in force. With none, it counts down but does not block.
    if (wasRead && handle) return;
    if (wasRead) options.standby = 'inactive';
    else next.setAttribute(MARK, text);
    if (isSameTag) handle?.update(replacing(inForce, options));
    else handle = init(options);
    inForce = options;
  };

  const observer = new MutationObserver((records) => {
    const next = tag?.isConnected && startsTrial(tag) ? tag : findTag();
    if (next) {
      if (next !== tag || records.some(({ target }) => target === tag)) follow(next);
    } else if (tag) {
      // A loader may tidy away the tag alone once it has run. That is no new page.
      const removed = records.flatMap(({ removedNodes }) => [...removedNodes]);
      if (removed.length !== 1 || removed[0] !== tag) handle = void handle?.destroy();
      tag = undefined;
    }
  });
  return follow;
}

/** Starts a trial from this script's own tag, if that has any of a trial's `data-*` attributes. */
export function initFromScriptTag(): void {
  if (typeof document === 'undefined') return;
  const running = document.currentScript as Tag | null;
  const isOwn = createOwnScriptTest();
  const findTag = (): Tag | undefined =>
    [...builtIn(document, 'scripts')].findLast(
      (tag) => hasDate(tag) || (isOwn(tag) && startsTrial(tag)),
    );
  const tag = running ?? findTag();
  if (!tag) return;
  if (startsTrial(tag)) pageWide('script-tag', () => createFollower(findTag))(tag);
  // Reading it tells of a misspelt name, which may be why it starts nothing.
  else optionsOf(tag);
}

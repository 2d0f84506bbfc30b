import type { ReactiveController } from 'lit';
import { eachChild, rectOf, unshadowed } from '../../dock/survey/dom.js';
import { pageBody, viewport } from '../../platform/globals.js';
import { watchBackgrounds } from '../../platform/page-theme.js';
import { createRules } from '../../platform/page.js';
import type { Host } from '../base/host.js';
import { whileWanted } from './while-wanted.js';

/** What browsers use where a page names no font. A page that chose Times would list a fallback. */
const DEFAULT_FONT = /^("?Times[^,]*|serif|-webkit-standard)$/;
/** An app's root is near the start of its page, so the search ends after this many elements. */
const MAX_VISITS = 200;

/** The font of the largest wide container in the page that has one other than `inherited`. */
function findAppFont(inherited: string): string | undefined {
  let font: string | undefined;
  let largest = -1;
  let visits = 0;
  const visit = (element: Element): void => {
    if (visits++ > MAX_VISITS) return;
    const { fontFamily } = getComputedStyle(element);
    const { width, height } = rectOf(element);
    if (fontFamily === inherited || !width) return eachChild(element, visit);
    const isRoot =
      width > viewport().clientWidth / 2 && unshadowed(element).matches(':not(pre,h1,h2)');
    if (isRoot && width * height > largest) [font, largest] = [fontFamily, width * height];
  };
  eachChild(pageBody() as Element, visit);
  return font;
}

/**
 * Many apps set their font on their own root, and not on `<body>`. This gives that font to an element
 * outside the root, which would otherwise inherit the browser's default.
 */
export function appFontController(host: Host): ReactiveController {
  const rules = createRules();
  const look = (): void => {
    const inherited = getComputedStyle(host).fontFamily;
    const font = DEFAULT_FONT.test(inherited) && findAppFont(inherited);
    rules(
      host.shadowRoot,
      font ? `.root.reset{font-family:var(--tickwell-font-family,${font})}` : '',
    );
  };
  return whileWanted(
    host,
    () => (host.ownerDocument === document && host.shadowRoot?.querySelector('.root')) || undefined,
    () => {
      let frame = 0;
      // The app may mount later, which is also a change to what is behind the element.
      const unwatch = watchBackgrounds(() => {
        frame ||= requestAnimationFrame(() => {
          frame = 0;
          look();
        });
      });
      look();
      return () => {
        unwatch();
        cancelAnimationFrame(frame);
      };
    },
  );
}

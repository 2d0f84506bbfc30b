// Reads a page into plain data. Nothing here writes, so each function forces one layout at most.

import { pageBody, viewport } from '../../platform/globals.js';
import type { Page, Part, Pin, Scroller } from '../plan/page.js';
import { eachChild, readScroller, rectOf, unshadowed } from './dom.js';

/** The survey notes the element behind each record, to measure it again and to change it. */
export type Found<Record> = Record & { element: HTMLElement };

export interface Survey extends Page {
  pins: Found<Pin>[];
  controls: Found<Part>[];
  layers: Found<Part>[];
  scrollers: Found<Scroller>[];
  /** Some box inside a shell has an inline `top`, so a script may be laying the shell out. */
  hasScriptedLayout: boolean;
}

/** What an element takes over from those around it. */
interface Place extends Pick<Part, 'scrollers' | 'within'> {
  level?: number | undefined;
  /** An ancestor is positioned, so `position: absolute` does not mean "against the page". */
  isContained?: boolean;
}

const CONTROL =
  'a,button,input,select,textarea,summary,iframe,[tabindex],[contenteditable],[role=tablist]';
const POPUP_ROLE = '[role$=dialog],[role=menu],[role=listbox],[role=tooltip]';
export const POPUP = `dialog,[popover],[aria-modal],${POPUP_ROLE}`;

const UNMEASURED = { top: 0, bottom: 0, left: 0, right: 0, width: 0, height: 0 };

const clips = ({ overflowY }: CSSStyleDeclaration): boolean => !/visible|clip/.test(overflowY);

/** The role of a popup that shows inside a pin. A dialog says more than a menu that it holds. */
function innerRoleOf(pin: Element): string {
  const inner = pin.querySelector('[role$=dialog]') ?? pin.querySelector(POPUP_ROLE);
  return (inner && rectOf(inner).height && unshadowed(inner).getAttribute('role')) || '';
}

/**
 * Walks what the page draws, apart from `hosts`, and gives `onRoot` each shadow root on the way.
 * Places and sizes are left empty, for `measureParts` and `measurePins` to fill in.
 */
export function survey(hosts: Element[], onRoot: (root: Node) => void): Survey {
  const body = pageBody();
  // The walk cannot see the `z-index` of pseudo-elements. It is seldom above 8, so `level` starts
  // there.
  const page: Survey = {
    pins: [],
    controls: [],
    layers: [],
    scrollers: [],
    level: 8,
    size: 0,
    hasScriptedLayout: false,
  };

  const addScroller = (element: HTMLElement): Scroller => {
    const scroller = { element, ...readScroller(element) };
    page.scrollers.push(scroller);
    return scroller;
  };

  const visit = (element: HTMLElement, place: Place): void => {
    const real = unshadowed(element);
    const style = getComputedStyle(element);
    const { position } = style;
    const isLeaf = !real.firstElementChild && !real.shadowRoot && real.localName !== 'slot';
    // Reading styles is most of the cost, so `display` is not read on a leaf. A hidden leaf has an
    // empty box, and is passed over when it is measured.
    if (hosts.includes(element) || (!isLeaf && style.display === 'none')) return;
    const start = page.size++;
    let pin: Found<Pin> | undefined;

    const asPart = (): Found<Part> => ({
      element,
      rect: UNMEASURED,
      isVisible: style.visibility !== 'hidden',
      scrollers: place.scrollers,
      within: place.within,
      level: place.level ?? 0,
    });

    if (position !== 'static') {
      const isFixed = position === 'fixed';
      const isSticky = position === 'sticky';
      const zIndex = parseInt(style.zIndex);
      const startsLayer = place.level === undefined && (isFixed || isSticky || !isNaN(zIndex));
      const isPopup = real.matches(POPUP);
      const isPin = isSticky
        ? place.scrollers.every((scroller) => scroller === page.scrollers[0])
        : position === 'relative'
          ? real.getAttribute('aria-modal')
          : isFixed || isPopup || !place.isContained;
      place = {
        scrollers: isFixed ? [] : place.scrollers,
        within: place.within,
        level: startsLayer ? zIndex || 0 : place.level,
        isContained: true,
      };
      if (isPin) {
        place.within = pin = Object.assign(asPart(), {
          position,
          zIndex,
          inset: UNMEASURED,
          margin: UNMEASURED,
          size: 0,
          isPopup,
          innerRole: isSticky ? '' : innerRoleOf(real),
          isTinted: /(^rgba.*,|\/) 0\.\d+\)/.test(style.backgroundColor),
          takesClicks: style.pointerEvents !== 'none',
          inlineTop: real.style.top,
          inlineTransform: real.style.transform,
        });
        page.pins.push(pin);
      } else if (position === 'relative' && !place.within) {
        page.level = Math.max(page.level, place.level ?? 0);
      } else {
        if (startsLayer) page.layers.push(asPart());
        page.hasScriptedLayout ||= position === 'absolute' && !!real.style.top;
      }
    }

    if (real.matches(CONTROL)) page.controls.push(asPart());
    if (isLeaf) return;
    if (real.shadowRoot) onRoot(real.shadowRoot);

    // The body's `overflow` is the viewport's, unless <html> has one of its own.
    if (clips(style) && (element !== body || clips(getComputedStyle(document.documentElement)))) {
      place = { ...place, scrollers: [...place.scrollers, addScroller(element)] };
    }
    eachChild(element, (child) => visit(child, place));
    if (pin) pin.size = page.size - start;
  };

  if (body) visit(body, { scrollers: [addScroller(viewport() as HTMLElement)] });
  return page;
}

/** The element behind a record that the plan has handed back. */
export const elementOf = (record: object): HTMLElement => (record as Found<object>).element;

export function measureParts(parts: Part[]): void {
  for (const part of parts) part.rect = rectOf(elementOf(part));
}

export function measurePins(pins: Pin[]): void {
  measureParts(pins);
  for (const pin of pins) {
    const style = getComputedStyle(elementOf(pin));
    pin.inset = { top: parseFloat(style.top), bottom: parseFloat(style.bottom) };
    if (pin.position === 'sticky') continue;
    pin.margin = { top: parseFloat(style.marginTop), bottom: parseFloat(style.marginBottom) };
  }
}

export function measurePage(page: Survey): void {
  measurePins(page.pins);
  measureParts([...page.controls, ...page.layers]);
  for (const scroller of page.scrollers) Object.assign(scroller, readScroller(scroller.element));
}

/** Where an element stands in the page. */
interface Place {
  /** The boxes around it that clip or scroll their content, the viewport's first. */
  scrollers: Element[];
  /** The `z-index` of its outermost layer, which is what the banner's competes with. */
  level?: number;
  /** The nearest pin around it. */
  within?: Pin;
  /** An ancestor is positioned, so `position: absolute` does not mean "against the page". */
  contained?: boolean;
}

/** An element that is placed against the viewport, and so may ignore the room made for a banner. */
export interface Pin extends Place {
  element: HTMLElement;
  style: CSSStyleDeclaration;
  level: number;
  /** How many elements it holds. */
  size: number;
}

export interface Control extends Place {
  element: HTMLElement;
}

export interface Survey {
  /** In document order. */
  pins: Pin[];
  controls: Control[];
  scrollers: Element[];
  /** The highest `z-index` of ordinary content. */
  level: number;
  size: number;
}

const CONTROL =
  'a,button,input,select,textarea,summary,iframe,[tabindex],[contenteditable],[role=tablist]';
export const POPUP =
  'dialog,[popover],[aria-modal],[role$=dialog],[role=menu],[role=listbox],[role=tooltip]';

export const viewport = (): Element => document.scrollingElement ?? document.documentElement;
export const boxOf = (element: Element): DOMRect => element.getBoundingClientRect();
/** How much of a box's content does not fit its height. */
export const spillOf = (box: Element): number => box.scrollHeight - box.clientHeight;
export const scrolls = (box: Element): boolean =>
  /auto|scroll/.test(getComputedStyle(box).overflowY);

const clips = ({ overflowY }: CSSStyleDeclaration): boolean => !/visible|clip/.test(overflowY);

/** Visits an element's children as they are drawn: through its shadow root, or into a slot. */
export function eachChild(parent: Element, visit: (child: HTMLElement) => void): void {
  for (const child of (parent as Partial<HTMLSlotElement>).assignedElements?.() ?? []) {
    visit(child as HTMLElement);
  }
  let child = (parent.shadowRoot ?? parent).firstElementChild;
  for (; child; child = child.nextElementSibling) visit(child as HTMLElement);
}

/** Walks what the page draws, apart from `host`. `onRoot` is given each shadow root on the way. */
export function survey(host: Element, onRoot: (root: Node) => void): Survey {
  const { body, documentElement } = document;
  // Pseudo-elements and small absolute boxes have layers too, which are seldom above 8.
  const found: Survey = { pins: [], controls: [], scrollers: [viewport()], level: 8, size: 0 };

  const visit = (element: HTMLElement, place: Place): void => {
    const style = getComputedStyle(element);
    const { position } = style;
    const isLeaf =
      !element.firstElementChild && !element.shadowRoot && element.localName !== 'slot';
    // Reading a style is most of the cost, and a leaf that is not drawn has no box to be found by.
    if (element === host || (!isLeaf && style.display === 'none')) return;
    const start = found.size++;
    let pin: Pin | undefined;

    if (position !== 'static') {
      const isFixed = position === 'fixed';
      const isSticky = position === 'sticky';
      const own = parseInt(style.zIndex);
      const level = place.level ?? (isFixed || isSticky ? own || 0 : isNaN(own) ? undefined : own);
      const isPin = isSticky
        ? place.scrollers.every((box) => box === viewport())
        : position === 'relative'
          ? element.ariaModal
          : isFixed || !place.contained || element.matches(POPUP);
      place = { ...place, level, contained: true, scrollers: isFixed ? [] : place.scrollers };
      if (isPin) {
        found.pins.push((pin = { ...place, element, style, level: level ?? 0, size: 0 }));
        place.within = pin;
      } else if (position === 'relative' && !place.within) {
        found.level = Math.max(found.level, level ?? 0);
      }
    }

    if (element.matches(CONTROL)) found.controls.push({ ...place, element });
    if (isLeaf) return;
    if (element.shadowRoot) onRoot(element.shadowRoot);

    // The body's `overflow` is the viewport's, unless <html> has one of its own.
    if (clips(style) && (element !== body || clips(getComputedStyle(documentElement)))) {
      found.scrollers.push(element);
      place = { ...place, scrollers: [...place.scrollers, element] };
    }
    eachChild(element, (child) => visit(child, place));
    if (pin) pin.size = found.size - start;
  };

  visit(body, { scrollers: [viewport()] });
  return found;
}

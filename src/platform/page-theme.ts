import { builtIn } from '../base/built-in.js';
import { listen, whileUsed } from '../base/listeners.js';
import { luminanceOf, MIDDLE } from './colors.js';
import { viewport } from './globals.js';

/** The elements whose looks had a say in some answer of `isDarkAt`. */
let consulted = new WeakSet<EventTarget>();
let observer: MutationObserver | undefined;

function consult(element: Element): void {
  if (!consulted.has(element)) observer?.observe(element, { attributes: true, childList: true });
  consulted.add(element);
}

/** Calls its listener when the page may have changed the background behind an element. */
export const watchBackgrounds = /* @__PURE__ */ whileUsed<[]>((notify) => {
  const own = (observer = new MutationObserver(() => notify()));
  consulted = new WeakSet();
  return [
    () => own.disconnect(),
    // A background that fades has its new colour only at the end.
    listen(document, 'transitionend', ({ target }) => consulted.has(target as Element) && notify()),
  ];
});

/** An element's parent as it is drawn, through slots and shadow roots. */
const parentOf = (element: Element): Element | undefined =>
  builtIn(element, 'assignedSlot') ??
  builtIn(element, 'parentElement') ??
  (builtIn(element, 'parentNode') as ShadowRoot | null)?.host;

/** Whether the nearest background, or failing that a `color-scheme`, is dark. */
function isOnDark(element: Element, known: Map<Element, boolean>): boolean {
  let isDark = known.get(element);
  if (isDark === undefined) {
    consult(element);
    const parent = parentOf(element);
    const behind = !!parent && isOnDark(parent, known);
    const { backgroundColor, colorScheme } = getComputedStyle(element);
    const background = luminanceOf(backgroundColor);
    const declaresDark =
      /^dark( only)?$/.test(colorScheme) &&
      (!parent || getComputedStyle(parent).colorScheme !== colorScheme);
    isDark = background === undefined ? declaresDark || behind : background < MIDDLE;
    known.set(element, isDark);
  }
  return isDark;
}

/**
 * Whether the page is dark at an element. Light text says that it is. Dark text may be only the
 * browser's default, so then the background decides. `known` spares work across several calls.
 */
export const isDarkAt = (element: Element, known: Map<Element, boolean>): boolean =>
  isOnDark(element, known) || (luminanceOf(getComputedStyle(element).color) ?? 0) > 0.3;

/** The innermost box that fills most of the viewport. Many apps set their colours there, not on `<body>`. */
export function appShell(parent: Element): Element | undefined {
  consult(parent);
  const { clientWidth, clientHeight } = viewport();
  for (const child of [].slice.call(builtIn(parent, 'children'), 0, 30) as Element[]) {
    const { left, right, height } = builtIn(child, 'getBoundingClientRect').call(child);
    // A wide drawer that is closed lies beside the viewport.
    const isWide = Math.min(right, clientWidth) - Math.max(left, 0) > clientWidth * 0.75;
    if (isWide && height > clientHeight * 0.6) return appShell(child) ?? child;
    // An app's mount point has no height while it is empty, or while its content is fixed.
    const inside =
      !height && builtIn(child, 'checkVisibility')?.call(child) !== false && appShell(child);
    if (inside) return inside;
  }
}

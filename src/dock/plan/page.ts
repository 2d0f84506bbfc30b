// A page as plain data. The survey fills these in, and the plan reads nothing else.

export type Edge = 'top' | 'bottom';
export const EDGES: readonly Edge[] = ['top', 'bottom'];

/** A length in pixels for each edge. */
export type PerEdge = Record<Edge, number>;

export type Rect = Pick<DOMRect, 'top' | 'bottom' | 'left' | 'right' | 'width' | 'height'>;

/** A box that clips or scrolls its content. */
export interface Scroller {
  scrollTop: number;
  /** How much of its content does not fit its height. */
  spill: number;
  /** The user can scroll it. */
  scrolls: boolean;
}

/** The viewport, and the room that bars take from it. */
export interface View extends Scroller {
  width: number;
  height: number;
  room: PerEdge;
}

/** An element of the page, such as a link or a button. */
export interface Part {
  rect: Rect;
  /** Its `visibility` is not `hidden`. */
  isVisible: boolean;
  /** The boxes around it that clip or scroll it, the viewport's first. A fixed box has none. */
  scrollers: Scroller[];
  /** The nearest pin around it. */
  within?: Pin;
  /** The `z-index` of its outermost layer, which is what a bar's own competes with. */
  level: number;
}

/** An element that is placed against the viewport, and so may ignore the room made for a bar. */
export interface Pin extends Part {
  position: string;
  /** Its own `z-index`, or `NaN` for `auto`. */
  zIndex: number;
  /** Its `top` and `bottom`, or `NaN` for `auto`. */
  inset: PerEdge;
  margin: PerEdge;
  /** How many elements it holds. */
  size: number;
  /** Its tag or role is that of a dialog, a menu or a tooltip. */
  isPopup: boolean;
  /** The role of such an element inside it, if one is showing. */
  innerRole: string;
  /** Its background is partly transparent. */
  isTinted: boolean;
  takesClicks: boolean;
  /** Its inline `top` and `transform`, which is how scripts place things. */
  inlineTop: string;
  inlineTransform: string;
}

export interface Page {
  /** In document order. */
  pins: Pin[];
  controls: Part[];
  /** The boxes with a `z-index` that are not pins, such as a sidebar inside a shell. */
  layers: Part[];
  /** The highest `z-index` of ordinary content. */
  level: number;
  /** How many elements it has. */
  size: number;
}

/** Layout works in fractions of a pixel, and some of its figures are rounded. */
export const isAbout = (a: number, b: number): boolean => Math.abs(a - b) < 2;

export const totalRoom = ({ room }: View): number => room.top + room.bottom;

/** Where the page's own part of the viewport ends. */
export const foldOf = ({ height, room }: View): number => height - room.bottom;

/** Whether a part is drawn, and is not off to one side, as a closed drawer is. */
export const isShown = ({ rect, isVisible }: Part, view: View): boolean =>
  isVisible && rect.width > 1 && rect.right > 1 && rect.left < view.width;

/** How far a box's nearer side is from an edge of the viewport. */
export const distance = (rect: Rect, edge: Edge, view: View): number =>
  edge === 'top' ? rect.top : view.height - rect.bottom;

/** The same for a pin at rest: stuck if it is sticky, and otherwise with the page at its start. */
export function restingDistance(pin: Pin, edge: Edge, view: View): number {
  if (pin.position === 'sticky') return pin.inset[edge];
  const scrolled = pin.position === 'absolute' ? view.scrollTop : 0;
  return distance(pin.rect, edge, view) + (edge === 'top' ? scrolled : -scrolled);
}

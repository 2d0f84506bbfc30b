import type { ReactiveController } from 'lit';
import type { Undo } from '../../base/listeners.js';
import { luminanceOf, MIDDLE } from '../../platform/colors.js';
import { isDarkAt, watchBackgrounds } from '../../platform/page-theme.js';
import type { Host } from '../base/host.js';

export const THEMES = ['auto', 'system', 'light', 'dark'] as const;
export type Theme = (typeof THEMES)[number];

/**
 * The probe has no box. It takes on the inherited colour and the site's own three, and its transition
 * raises an event when one of them changes, whatever the cause: a class, a style sheet or the system.
 */
const PROBE_STYLE =
  'display:contents;transition:color 1ms,background 1ms,outline-color 1ms,border-color 1ms!important;' +
  'background:var(--tickwell-background);outline-color:var(--tickwell-color,#0000);' +
  'border-color:var(--tickwell-accent,#0000)';

/** The classes for a site that has set a background or a text colour, which then decides the rest. */
function ownPalette({ backgroundColor, outlineColor }: CSSStyleDeclaration): string | undefined {
  const surface = luminanceOf(backgroundColor);
  const text = luminanceOf(outlineColor);
  // The usual palettes reach 4.5 to 1 only against colours outside these bounds.
  if (surface !== undefined) {
    const stark = surface > 0.023 && surface < 0.85 ? ' stark-text' : '';
    return `own ${surface < MIDDLE ? 'dark' : 'light'}${stark}`;
  }
  if (text === undefined) return;
  return `own ${text > MIDDLE ? 'dark' : 'light'}${text > 0.1 && text < 0.5 ? ' stark-surface' : ''}`;
}

/** Those who have yet to look. They look together, since a look after each drawing would be dear. */
const due = new Set<ThemeController>();

/** Chooses an element's palette, from the page around it and from the site's own colours. */
export class ThemeController implements ReactiveController {
  /** Gives another place than the element's own at which to read the page's colours. */
  place?: () => Element | false | undefined;
  /** The site's accent as `getComputedStyle` gives it, which is transparent if there is none. */
  accent = '';
  /** Whether the text around the element is light. It is unknown until the page has been looked at. */
  isTextLight?: boolean;
  readonly #host: Host;
  readonly #isPainted: () => boolean;
  #probe?: HTMLElement;
  #page?: string;
  #own?: string;
  #unwatch?: Undo;

  constructor(host: Host, isPainted: () => boolean) {
    this.#host = host;
    this.#isPainted = isPainted;
    host.addController(this);
  }

  static #lookAll(): void {
    const known = new Map<Element, boolean>();
    const all = [...due].filter((controller) => controller.#prepare());
    due.clear();
    for (const controller of all) controller.#look(known);
  }

  /** The root's classes under a `theme`. On a server `auto` stays, for the server's CSS to settle. */
  classesFor(theme: Theme): string {
    return this.#own ?? ((theme === 'auto' && this.#page) || theme);
  }

  /** The rule that puts black or white text on the site's accent, whichever reads better. */
  accentRule(): string {
    const luminance = luminanceOf(this.accent);
    if (luminance === undefined) return '';
    return `.root{--_on-site-accent:${luminance < MIDDLE ? '#fff' : '#000'}}`;
  }

  /** Looks at the page again before the next paint. */
  lookSoon(): void {
    if (!this.#unwatch) return;
    if (!due.size) requestAnimationFrame(ThemeController.#lookAll);
    due.add(this);
  }

  hostConnected(): void {
    due.add(this);
  }

  hostUpdate(): void {
    // New options may have given colours to an element that had none.
    if (!this.#unwatch && this.#isPainted()) due.add(this);
    if (due.has(this)) ThemeController.#lookAll();
  }

  hostDisconnected(): void {
    due.delete(this);
    this.#unwatch?.();
    this.#unwatch = undefined;
  }

  /** Starts watching, if there is anything to watch for, and says whether there is. */
  #prepare(): boolean {
    const { isActiveInPage, renderRoot } = this.#host;
    if (!isActiveInPage || !this.#isPainted()) return false;
    this.#unwatch ??= watchBackgrounds(() => this.lookSoon());
    if (!this.#probe) {
      this.#probe = renderRoot.appendChild(document.createElement('i'));
      this.#probe.style.cssText = PROBE_STYLE;
      this.#probe.addEventListener('transitionend', () => this.lookSoon());
    }
    return true;
  }

  #look(known: Map<Element, boolean>): void {
    const page = isDarkAt(this.place?.() || this.#host, known) ? 'dark' : 'light';
    const probed = getComputedStyle(this.#probe as Element);
    const own = ownPalette(probed);
    const accent = probed.borderTopColor;
    const isTextLight = (luminanceOf(probed.color) ?? 0) > MIDDLE;
    const isSame =
      page === this.#page &&
      own === this.#own &&
      accent === this.accent &&
      isTextLight === this.isTextLight;
    if (!isSame) this.#host.requestUpdate();
    this.accent = accent;
    this.isTextLight = isTextLight;
    this.#page = page;
    this.#own = own;
  }
}

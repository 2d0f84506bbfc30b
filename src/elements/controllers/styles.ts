import type { CSSResult, CSSResultOrNative, LitElement, ReactiveController } from 'lit';
import type { Host } from '../base/host.js';

/** A sheet can be used only in the document that it was made for. */
const sheetsByDocument = new WeakMap<Document, Map<unknown, CSSStyleSheet>>();

function sheetOf(style: CSSResultOrNative | string, page: Document): CSSStyleSheet {
  const sheets = sheetsByDocument.get(page) ?? new Map<unknown, CSSStyleSheet>();
  let sheet = sheets.get(style);
  if (!sheet) {
    const { cssRules } = style as Partial<CSSStyleSheet>;
    sheet = new (page.defaultView ?? window).CSSStyleSheet();
    sheet.replaceSync(
      cssRules ? [...cssRules].map((rule) => rule.cssText).join('') : `${style as CSSResult}`,
    );
    sheetsByDocument.set(page, sheets.set(style, sheet));
  }
  return sheet;
}

/**
 * Gives an element its class's styles and any rules of its own, in whichever document it is. A
 * browser drops both when an element moves into an iframe or a picture-in-picture window.
 */
export class StylesController implements ReactiveController {
  readonly #host: Host;
  readonly #ownRules: () => string | undefined;
  #adopted: CSSStyleSheet[] = [];
  /** What a server drew holds the element's place until the first drawing, and is then stale. */
  #served?: ChildNode[];
  #page?: Document;
  #rules?: string;

  constructor(host: Host, ownRules: () => string | undefined) {
    this.#host = host;
    this.#ownRules = ownRules;
    host.addController(this);
  }

  hostConnected(): void {
    const root = this.#host.renderRoot;
    this.#served ??= root.firstChild ? [...root.childNodes] : [];
  }

  hostUpdate(): void {
    for (const node of this.#served?.splice(0) ?? []) node.remove();
  }

  hostUpdated(): void {
    const { ownerDocument: page, renderRoot } = this.#host;
    const root = renderRoot as ShadowRoot;
    const rules = this.#ownRules();
    if (page === this.#page && rules === this.#rules) return;
    // The page may have added sheets of its own, which come after ours.
    const others = root.adoptedStyleSheets?.filter((sheet) => !this.#adopted.includes(sheet));
    this.adopt(root, rules, others);
  }

  /** Replaces a root's sheets. A new root has no `others`, and reading its list would be dear. */
  adopt(root: ShadowRoot, rules?: string, others: CSSStyleSheet[] = []): ShadowRoot {
    // Simulated DOMs have no adopted sheets.
    if (!('adoptedStyleSheets' in root)) return root;
    const { ownerDocument: page, constructor } = this.#host;
    const styles = [...(constructor as typeof LitElement).elementStyles, ...(rules ? [rules] : [])];
    this.#adopted = page.defaultView ? styles.map((style) => sheetOf(style, page)) : [];
    root.adoptedStyleSheets = [...this.#adopted, ...others];
    this.#page = page;
    this.#rules = rules;
    return root;
  }
}

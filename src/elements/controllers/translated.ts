/**
 * A browser's translator swaps text nodes for `<font>` elements. Lit then sets `data` on those, to
 * no effect, and the old words would stay for good. Each that it has written to becomes text again.
 */
export function restoreTranslated(root: ParentNode): void {
  for (const font of root.querySelectorAll<Element & { data?: string }>('font')) {
    if ('data' in font) font.replaceWith(font.data ?? '');
  }
}

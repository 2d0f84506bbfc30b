import { data, useEffect } from './wordpress.js';

export const newStorageKey = () => `wp-${Math.random().toString(36).slice(2, 10)}`;

/** A duplicate comes with its original's key. It gets its own, or the two would share one run. */
export function useOwnStorageKey({ clientId, attributes: { persist }, setAttributes }) {
  useEffect(() => {
    const editor = data.select('core/block-editor');
    const blockAndParents = [clientId, ...editor.getBlockParents(clientId)];
    // Visitors may have runs under the key of a block that was there when the post was opened.
    if (!persist || !blockAndParents.some((id) => editor.wasBlockJustInserted(id))) return;
    const isTaken = editor
      .getClientIdsWithDescendants()
      .some((id) => id !== clientId && editor.getBlockAttributes(id).persist === persist);
    if (isTaken) setAttributes({ persist: newStorageKey() });
  }, [clientId]);
}

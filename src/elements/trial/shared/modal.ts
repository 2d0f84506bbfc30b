import { pageWide } from '../../../base/page-wide.js';

/** Which dialog shows when several want to: the highest, and of equals the newest. */
export const RANKS = { welcome: 1, prompt: 2, ended: 3 };

interface Claim {
  rank: number;
  show(front: boolean): void;
}

const claims = (): Set<Claim> => pageWide('dialogs', () => new Set());

/** A dialog of this rank would have to wait behind another. */
export const isOutranked = (rank: number): boolean =>
  [...claims()].some((claim) => claim.rank > rank);

function focused(root: DocumentOrShadowRoot = document): Element | null {
  const inner = root.activeElement?.shadowRoot;
  return (inner && focused(inner)) ?? root.activeElement;
}

/**
 * Gives an element's `<dialog>` its turn as the page's one trial modal. Call the result with the
 * dialog's rank while it wants to show, and with 0 otherwise. `onTurn` hears it open and close.
 */
export function createModal(
  host: Element,
  onTurn: (open: boolean) => void,
): (rank: number) => void {
  let dialog: HTMLDialogElement | null | undefined;
  let opener: Element | null;

  const claim: Claim = {
    rank: 0,
    show(front) {
      const was = dialog;
      dialog = front ? host.shadowRoot?.querySelector('dialog') : undefined;
      if (was && was !== dialog) {
        was.close?.();
        // A browser gives the focus back by itself, but not from a dialog that has left the page.
        if (focused() === document.body) (opener as HTMLElement | null)?.focus?.();
      }
      if (dialog && !dialog.open) {
        if (!was) opener = focused();
        // Simulated DOMs have no modals.
        if (dialog.showModal) dialog.showModal();
        else dialog.open = true;
      }
      if (!was !== !dialog) onTurn(!!dialog);
    },
  };

  return (rank) => {
    const all = claims();
    claim.rank = rank;
    if (rank) all.add(claim);
    else if (all.delete(claim)) claim.show(false);
    // `onTurn` may change the claims, so the front is found afresh for each.
    const front = (): Claim | undefined => [...all].sort((a, b) => a.rank - b.rank).at(-1);
    for (const other of [...all]) if (other !== front()) other.show(false);
    front()?.show(true);
  };
}

import { html, type TemplateResult } from 'lit';
import { pageWide } from '../../../base/page-wide.js';
import type { TrialSnapshot } from '../../../engines/trial/snapshot.js';
import { icon } from '../../views/icons.js';
import type { Context } from '../../base/tickwell-element.js';
import type { Copy } from './copy.js';
import { directionOf, rootClasses } from './trial-element.js';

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

interface DialogView {
  copy: Copy;
  glyph: string;
  title: string;
  message: string | TemplateResult;
  rest: TemplateResult;
  /** Nothing that the user does closes it. */
  blocking?: boolean;
  /** The user or the browser asks to close it, or has closed it. */
  onClose(): void;
}

/** The focus starts on the title, so that a key pressed as the dialog opens sets nothing off. */
export function drawDialog(
  snapshot: TrialSnapshot,
  context: Context,
  view: DialogView,
): TemplateResult {
  const { copy, blocking, onClose } = view;
  const onCancel = (event: Event): void => {
    event.preventDefault();
    onClose();
  };
  const onKey = (event: KeyboardEvent): void => {
    // A second Escape cannot be cancelled as `cancel`, only as a key.
    if (event.key === 'Escape') onCancel(event);
    // The app's own shortcuts should not act on a page that is behind a modal.
    event.stopPropagation();
  };
  return html`<dialog
    class=${`${rootClasses(snapshot, context)} card${blocking ? ' blocking' : ''}`}
    part="base"
    lang=${copy.language}
    dir=${directionOf(copy)}
    closedby=${blocking ? 'none' : 'any'}
    aria-labelledby="title"
    aria-describedby="message"
    @keydown=${onKey}
    @cancel=${onCancel}
    @close=${(event: Event) => (event.target as HTMLDialogElement).open || onClose()}
  >
    <span class="badge" part="icon">${icon(view.glyph)}</span>
    <h2 id="title" part="title" dir="auto" tabindex="-1" autofocus>${view.title}</h2>
    <p id="message" part="message" dir="auto">${view.message}</p>
    ${view.rest}
  </dialog>`;
}

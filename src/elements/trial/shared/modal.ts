import type { ReactiveController } from 'lit';
import type { Undo } from '../../../base/listeners.js';
import { pageWide } from '../../../base/page-wide.js';
import { pageBody } from '../../../platform/globals.js';
import type { Host } from '../../base/host.js';
import { shield } from './shield.js';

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

/** Gives an element's `<dialog>` its turn as the page's one trial modal. */
export class ModalController implements ReactiveController {
  readonly #host: Host;
  readonly #onTurn: (open: boolean) => void;
  readonly #claim: Claim = { rank: 0, show: (front) => this.#show(front) };
  #dialog?: HTMLDialogElement | null;
  #opener?: Element | null;
  #unshield?: Undo;

  /** `onTurn` hears the dialog open and close, but not that it has left the page with its element. */
  constructor(host: Host, onTurn: (open: boolean) => void) {
    this.#host = host;
    this.#onTurn = onTurn;
    host.addController(this);
  }

  get isOpen(): boolean {
    return !!this.#dialog;
  }

  /** Call it with the dialog's rank while that wants to show, and with 0 otherwise. */
  claim(rank: number): void {
    const all = claims();
    this.#claim.rank = rank;
    if (rank) all.add(this.#claim);
    else if (all.delete(this.#claim)) this.#show(false);
    // `onTurn` may change the claims, so the front is found afresh for each.
    const front = (): Claim | undefined => [...all].sort((a, b) => a.rank - b.rank).at(-1);
    for (const other of [...all]) if (other !== front()) other.show(false);
    front()?.show(true);
  }

  hostDisconnected(): void {
    this.#close();
    this.claim(0);
  }

  #close(): void {
    const dialog = this.#dialog;
    if (!dialog) return;
    this.#dialog = undefined;
    dialog.close?.();
    this.#unshield?.();
    // A browser gives the focus back by itself, but not from a dialog that has left the page.
    if (focused() === pageBody()) (this.#opener as HTMLElement | null)?.focus?.();
  }

  #show(front: boolean): void {
    const was = this.#dialog;
    const dialog = front ? this.#host.shadowRoot?.querySelector('dialog') : undefined;
    if (dialog !== was) {
      this.#close();
      this.#dialog = dialog;
      this.#opener = focused();
      this.#unshield = dialog ? shield(dialog, this.#host) : undefined;
    }
    if (dialog && !dialog.open) {
      // Simulated DOMs have no modals.
      if (dialog.showModal) dialog.showModal();
      else dialog.open = true;
    }
    if (!was !== !dialog) this.#onTurn(!!dialog);
  }
}

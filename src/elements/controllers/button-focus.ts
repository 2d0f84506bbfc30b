import type { ReactiveController } from 'lit';
import type { Host } from '../base/host.js';

/** Start and pause take turns, so the focus passes from the one that hides to the other. */
export function buttonFocusController(host: Host): ReactiveController {
  let focused: Element | null | undefined;
  return {
    hostUpdate() {
      focused = host.shadowRoot?.activeElement;
    },
    hostUpdated() {
      if (!focused?.matches('.primary[hidden]')) return;
      const shown = host.renderRoot.querySelector<HTMLElement>('.primary:not([hidden])');
      shown?.focus({ preventScroll: true });
    },
  };
}

import type { ReactiveController } from 'lit';
import type { TimerHost } from '../host.js';

/** Gives the face its phase's own colour after each drawing. A strict CSP refuses a `style` attribute. */
export const phaseColorController = (host: TimerHost): ReactiveController => ({
  hostUpdated() {
    const { status, phase } = host.snapshot;
    const color = (status !== 'finished' && phase.color) || '';
    const style = host.renderRoot.querySelector<HTMLElement>('.face')?.style;
    if (style && style.getPropertyValue('--_own') !== color) style.setProperty('--_own', color);
  },
});

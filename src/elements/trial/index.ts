import type { Listenable } from '../base/events.js';
import type { TrialElementEventMap } from './shared/events.js';
import type { TrialBanner } from './banner/trial-banner.js';
import type { TrialEnded } from './ended/trial-ended.js';
import type { TrialPrompt } from './prompt/trial-prompt.js';
import type { TrialWidget } from './widget/trial-widget.js';

export { TrialBanner } from './banner/trial-banner.js';
export { TrialEnded } from './ended/trial-ended.js';
export { TrialPrompt } from './prompt/trial-prompt.js';
export { TrialWidget } from './widget/trial-widget.js';
export type { TrialElementEventMap } from './shared/events.js';
export type { TrialEvent, TrialMoment } from '../../trial-rules/moments.js';
export type { DismissalStore } from '../../trial-rules/dismissals.js';
export type { TrialMessages } from './shared/messages.js';

declare global {
  interface HTMLElementTagNameMap {
    'trial-banner': Listenable<TrialElementEventMap> & TrialBanner;
    'trial-widget': Listenable<TrialElementEventMap> & TrialWidget;
    'trial-prompt': Listenable<TrialElementEventMap> & TrialPrompt;
    'trial-ended': Listenable<TrialElementEventMap> & TrialEnded;
  }
}

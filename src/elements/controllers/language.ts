import type { ReactiveController } from 'lit';
import { watchLanguage } from '../../platform/language.js';
import { whileConnected, type Host } from '../base/host.js';

/** Has an element read its options again when the page's language changes, or a pack arrives. */
export const languageController = (host: Host): ReactiveController =>
  whileConnected(() => {
    // The element's new place may have another language than its last.
    host.reconfigure();
    return [watchLanguage(() => host.reconfigure())];
  });

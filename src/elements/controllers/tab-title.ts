import type { ReactiveController } from 'lit';
import { together } from '../../base/listeners.js';
import type { AnyEngine } from '../../engines/link.js';
import { setTabTitle } from '../../platform/tab-title.js';
import type { Host } from '../base/host.js';
import { whileWanted } from './while-wanted.js';

/**
 * Shows `readText()` in the tab's title for as long as `readEngine` gives an engine. It listens to
 * that engine itself, because an element is not drawn while its tab is hidden.
 */
export const tabTitleController = (
  host: Host,
  readEngine: () => AnyEngine | false | undefined,
  readText: () => string | undefined,
): ReactiveController =>
  whileWanted(host, readEngine, (engine) => {
    const show = (): void => setTabTitle(host, readText());
    const unsubscribe = engine.subscribe(show, { background: true });
    show();
    return together(unsubscribe, () => setTabTitle(host));
  });

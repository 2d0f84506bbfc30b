import { fail } from '../base/errors.js';
import { limited } from '../base/limits.js';
import { isBlank, readChoice } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import { readUrl } from '../base/url.js';
import { THEMES } from '../elements/controllers/theme.js';
import { readDismissFor } from '../platform/dismissal.js';
import { readMessages } from '../text/read-messages.js';
import { HOUR } from '../time/units.js';
import { readLocale } from '../time/words.js';
import { readPaths, type Paths } from '../trial-rules/allowed-paths.js';
import { readFeatures, type Features } from '../trial-rules/features.js';
import { BANNER_POSITIONS, type TrialMoment } from '../trial-rules/moments.js';
import type { ByMoment, Checked, Settings } from './settings.js';

/** How one moment's element is set up, and where it goes. */
export interface Mount {
  properties: Record<string, unknown>;
  lang?: string;
  container?: Element | string;
  /** It goes before its parent's content, so that the tab order matches what is seen. */
  first?: boolean;
}

/** Each moment's options: those that go to its element as they are, and those that are read here. */
const OPTIONS: Record<TrialMoment, [passed: string[], read: string[]]> = {
  banner: [
    ['dismissible', 'showWithin'],
    ['dismissDurationHours', 'position', 'container', 'showClock', 'adjustLayout'],
  ],
  welcome: [[], []],
  widget: [['dismissible', 'showWithin', 'position'], ['dismissDurationHours']],
  prompt: [['features'], []],
  ended: [['contactUrl', 'exportUrl', 'signOutUrl', 'links'], ['allowPaths']],
};

/** `dismissDurationHours` in ms. Text with a unit of its own, such as "30m", is taken at its word. */
function readDismissHours(hours: unknown): number | undefined {
  if (isBlank(hours)) return;
  const ms = Number(hours) * HOUR;
  if (ms < 0) fail('invalid-duration', 'dismissDurationHours', hours, 'is below zero');
  return readDismissFor('dismissDurationHours', isNaN(ms) ? hours : ms);
}

function readContainer(container: unknown): Element | string | undefined {
  if (isBlank(container)) return;
  if (typeof container === 'string') limited('container', container);
  try {
    if (typeof container === 'string') document.querySelector(container);
    if (typeof container === 'string' || (container as Element).append) return container as string;
  } catch {
    // Refused below.
  }
  fail('invalid-option', 'container', container, 'is not an element or a selector');
}

function featureUrls(features: unknown): unknown[] {
  try {
    return [...readFeatures(features as Features).values()].map((copy) => copy.upgradeUrl);
  } catch {
    // The prompt reports its own bad option.
    return [];
  }
}

/** Turns `init()`'s options into the properties of each moment's element. */
export function readMounts(settings: Settings, checked: Checked): ByMoment<Mount> {
  const { options, who } = settings;
  const mounts: ByMoment<Mount> = {};
  /** Every page that a moment sends the user to pay on. The overlay, read last, covers none. */
  const upgradeUrls: unknown[] = [];

  for (const [name, own] of Object.entries(settings.moments)) {
    const moment = name as TrialMoment;
    const [passed, read] = OPTIONS[moment];
    checkNames(moment, own, ['upgradeUrl', 'theme', 'messages', ...passed, ...read]);
    const option = (key: keyof typeof options): unknown => own[key] ?? options[key];
    const upgradeUrl = checked(() => readUrl('upgradeUrl', option('upgradeUrl')));
    upgradeUrls.push(upgradeUrl, ...featureUrls(own.features));

    const properties: Mount['properties'] = {
      ...Object.fromEntries(passed.map((key) => [key, own[key]])),
      upgradeUrl,
      accountId: who.accountId,
      userId: who.userId,
      copyVariant: who.variant,
      clock: options.clock,
      theme: checked(() => readChoice('theme', option('theme'), THEMES)),
      messages: {
        ...settings.messages,
        ...checked(() => readMessages(own.messages)),
        ...settings.variantMessages,
      },
    };
    const mount: Mount = {
      properties,
      lang: isBlank(options.locale) ? undefined : readLocale(options.locale),
    };

    if (moment === 'ended') {
      properties.allowPaths = checked(() => [
        ...([options.allowPaths, own.allowPaths] as Paths[]).flatMap(readPaths),
        ...[options.upgradeUrl, own.upgradeUrl, ...upgradeUrls].flatMap(
          (url) => readUrl('upgradeUrl', url) ?? [],
        ),
      ]);
      // Not knowing which pages to leave uncovered, it covers none.
      if (!properties.allowPaths) continue;
    } else properties.dismissalStore = options.dismissalStore;
    if (moment === 'welcome') properties.welcome = true;
    if (moment === 'banner' || moment === 'widget') {
      properties.dismissFor = checked(() => readDismissHours(option('dismissDurationHours')));
    }
    if (moment === 'banner') {
      const position = checked(() => readChoice('position', option('position'), BANNER_POSITIONS));
      mount.container = checked(() => readContainer(option('container')));
      mount.first = position !== 'bottom';
      properties.position = mount.container ? 'inline' : (position ?? 'top');
      properties.showClock = option('showClock');
      properties.adjustLayout = option('adjustLayout');
    }
    mounts[moment] = mount;
  }
  return mounts;
}

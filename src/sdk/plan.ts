import { fail } from '../base/errors.js';
import { isBlank, readChoice, readId } from '../base/options.js';
import { readUrl } from '../base/url.js';
import { BANNER_POSITIONS, type TrialMoment } from '../trial-rules/moments.js';
import { readFeatures, type Features } from '../trial-rules/features.js';
import { readPaths } from '../trial-rules/allowed-paths.js';
import type { Messages } from '../text/messages.js';
import { readMessages } from '../text/read-messages.js';
import { readLocale } from '../time/words.js';
import { readDismissHours, readMoment, type BannerOptions, type InitOptions } from './options.js';
import type { Mount } from './stage.js';
import { chooseVariant } from './variants.js';

/** `init()`'s options, read and checked. */
export interface Plan {
  /** What every event says of the user. */
  who: { accountId?: string; userId?: string; variant?: string };
  messages: Messages;
  beaconUrl?: string;
  /** The moments that are on. */
  mounts: Partial<Record<TrialMoment, Mount>>;
}

/** Each moment's default, and the options that go to its element as they are. */
const MOMENTS: Record<TrialMoment, [on: boolean, ...passed: string[]]> = {
  banner: [true, 'dismissible', 'showWithin'],
  welcome: [false],
  widget: [false, 'dismissible', 'showWithin', 'position'],
  prompt: [true, 'features'],
  ended: [true, 'contactUrl', 'exportUrl', 'signOutUrl', 'links'],
};

function readContainer(container: unknown): Element | string | undefined {
  if (isBlank(container)) return;
  try {
    if (typeof container === 'string') document.querySelector(container);
    if (typeof container === 'string' || (container as Element).append) return container as string;
  } catch {
    // Refused below.
  }
  fail('invalid-option', 'container', container, 'is not an element or a selector');
}

function featureUrls(features: unknown): (string | undefined)[] {
  try {
    return [...readFeatures(features as Features).values()].map(
      (copy) => copy.upgradeUrl ?? undefined,
    );
  } catch {
    // The prompt reports its own bad option.
    return [];
  }
}

/** `attempt` reports a bad option and gives `undefined`, so that its default serves. */
export function readPlan(options: InitOptions, attempt: <T>(read: () => T) => T | undefined): Plan {
  const accountId = readId(options.accountId) ?? readId(options.projectId);
  const userId = readId(options.userId);
  const variant = attempt(() => chooseVariant(options, userId ?? accountId));
  const messages = attempt(() => readMessages(options.messages));
  const mounts: Plan['mounts'] = {};
  /** Every page that a moment sends the user to pay on. The overlay, read last, covers none. */
  const upgradeUrls: (string | undefined)[] = [];

  for (const moment of Object.keys(MOMENTS) as TrialMoment[]) {
    const [on, ...passed] = MOMENTS[moment];
    const own = attempt(() => readMoment(moment, options[moment], on)) as
      (BannerOptions & InitOptions & Record<string, unknown>) | undefined;
    if (!own) continue;
    const option = <Name extends keyof InitOptions>(name: Name): InitOptions[Name] =>
      own[name] ?? options[name];

    const properties: Record<string, unknown> = {
      ...Object.fromEntries(passed.map((name) => [name, own[name]])),
      accountId,
      userId,
      copyVariant: variant?.name,
      clock: options.clock,
      theme: attempt(() => readChoice('theme', option('theme'), ['auto', 'light', 'dark'])),
      messages: { ...messages, ...attempt(() => readMessages(own.messages)), ...variant?.messages },
    };
    const mount: Mount = {
      properties,
      lang: isBlank(options.locale) ? undefined : readLocale(options.locale),
    };
    const hasWayOut = attempt(() => {
      properties.upgradeUrl = undefined;
      properties.upgradeUrl = readUrl('upgradeUrl', option('upgradeUrl'));
      if (moment === 'ended') {
        upgradeUrls.push(readUrl('upgradeUrl', options.upgradeUrl));
        properties.allowPaths = [options.allowPaths, own.allowPaths]
          .flatMap(readPaths)
          .concat(upgradeUrls.flatMap((url) => url ?? []));
      } else upgradeUrls.push(readUrl('upgradeUrl', own.upgradeUrl), ...featureUrls(own.features));
      return true;
    });

    if (moment === 'ended') {
      // Not knowing which pages to leave uncovered, it covers none.
      if (!hasWayOut) continue;
    } else {
      properties.dismissalStore = options.dismissalStore;
    }
    if (moment === 'welcome') properties.welcome = true;
    if (moment === 'banner' || moment === 'widget') {
      properties.dismissFor = attempt(() => readDismissHours(option('dismissDurationHours')));
    }
    if (moment === 'banner') {
      const position =
        attempt(() => readChoice('position', option('position'), BANNER_POSITIONS)) ?? 'top';
      mount.container = attempt(() => readContainer(option('container')));
      mount.first = position !== 'bottom';
      properties.position = mount.container ? 'inline' : position;
    }
    mounts[moment] = mount;
  }

  return {
    who: { accountId, userId, variant: variant?.name },
    messages: { ...messages, ...variant?.messages },
    beaconUrl: attempt(() => readUrl('beaconUrl', options.beaconUrl)),
    mounts,
  };
}

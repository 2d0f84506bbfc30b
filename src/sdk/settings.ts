import { fail } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { limited } from '../base/limits.js';
import { readFlag, readId, type Flag } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import { readUrl } from '../base/url.js';
import type { TrialSnapshot } from '../engines/trial/snapshot.js';
import type { Messages } from '../text/messages.js';
import { readMessages } from '../text/read-messages.js';
import { hasNews, isLockedOut, type TrialMoment } from '../trial-rules/moments.js';
import { INIT_NAMES, type InitOptions } from './options.js';
import { chooseVariant } from './variants.js';

/** Runs a reader of options. It reports a bad one and gives `undefined`, so that the default serves. */
export type Checked = <T>(read: () => T) => T | undefined;

/** Something for each of the moments that are on. */
export type ByMoment<T> = Partial<Record<TrialMoment, T>>;

/** What a session needs of `init()`'s options, whether or not it shows anything. */
export interface Settings {
  options: InitOptions;
  /** What every event says of the user. */
  who: { accountId?: string; userId?: string; variant?: string };
  messages?: Messages;
  variantMessages?: Messages;
  beaconUrl?: string;
  /** Each moment's own options, as they were given. */
  moments: ByMoment<Record<string, unknown>>;
}

const ON_BY_DEFAULT = { banner: true, welcome: false, widget: false, prompt: true, ended: true };

/** A moment's own options, or `undefined` if it is off. As text it is a switch, or JSON. */
function readMomentOptions(name: string, value: unknown, on: boolean): object | undefined {
  const given = typeof value === 'string' && /^\s*[{[]/.test(value) ? readJson(name, value) : value;
  if (Array.isArray(given)) fail('invalid-option', name, value, 'is not true, false or options');
  return typeof given === 'object' && given ? given : readFlag(given as Flag, on) ? {} : undefined;
}

export function readSettings(options: InitOptions, checked: Checked): Settings {
  checkNames('init()', options, INIT_NAMES);
  const [account, projectId, userId] = (['accountId', 'projectId', 'userId'] as const).map((name) =>
    checked(() => limited(name, readId(options[name]))),
  );
  const accountId = account ?? projectId;
  const variant = checked(() => chooseVariant(options, userId ?? accountId));
  const moments = Object.entries(ON_BY_DEFAULT).map(([name, on]) => [
    name,
    checked(() => readMomentOptions(name, options[name as TrialMoment], on)),
  ]);
  return {
    options,
    who: { accountId, userId, variant: variant?.name },
    messages: checked(() => readMessages(options.messages)),
    variantMessages: variant?.messages,
    beaconUrl: checked(() => readUrl('beaconUrl', options.beaconUrl)),
    moments: Object.fromEntries(moments.filter(([, own]) => own)) as Settings['moments'],
  };
}

/** Which of the moments that are on have something to show. `prompted` is whether one was asked for. */
export function dueMoments(
  on: ByMoment<unknown>,
  snapshot: TrialSnapshot,
  prompted: boolean,
): TrialMoment[] {
  const ended = isLockedOut(snapshot);
  // The overlay says it all. Without one, the banner and widget say that the trial has ended.
  const banner = hasNews(snapshot) && !(ended && on.ended);
  const due = { banner, widget: banner, welcome: snapshot.remaining, prompt: prompted, ended };
  return (Object.keys(on) as TrialMoment[]).filter((moment) => due[moment]);
}

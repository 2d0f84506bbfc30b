import { fail } from '../../base/errors.js';
import { isBlank, readChoice, readFlag } from '../../base/options.js';
import { readUrl } from '../../base/url.js';
import type { CountdownOptions } from '../../engines/countdown/options.js';
import { readUnits } from '../../engines/core/display.js';
import { createCountdown } from '../../engines/countdown/countdown.js';
import type { Blueprint } from '../../engines/link.js';
import { createStopwatch, type StopwatchOptions } from '../../engines/stopwatch/stopwatch.js';
import { readDismissFor } from '../../platform/dismissal.js';
import { persisted, storeAt } from '../../platform/storage.js';
import { translator, type Translate } from '../../text/messages.js';
import { readFormat } from '../../time/format.js';
import { CLOCK_UNITS, type Unit } from '../../time/units.js';
import type { Context } from '../base/tickwell-element.js';
import type { DismissalTerms } from '../controllers/dismissal.js';
import { readPersistKey } from '../base/persist.js';
import type { CountdownTimer } from './countdown-timer.js';
import type { CountdownTimerEngine } from './engine.js';
import { VARIANTS, type CountdownVariant } from './faces.js';
import { countdownMessages, type CountdownMessageKey } from './messages.js';

/** The element's properties, read and checked. */
export interface Config extends Context, Blueprint<CountdownTimerEngine> {
  options: CountdownOptions & StopwatchOptions;
  stopwatch: boolean;
  /** There is something to count. */
  hasTime: boolean;
  variant: CountdownVariant;
  units: readonly Unit[];
  /** Which leading units are left out: those at zero, those that the run never reaches, or none. */
  trim: 'zero' | 'unused' | undefined;
  controls: boolean;
  /** Missing unless the timer is dismissible. */
  dismissForMs: number | undefined;
  expireAction: 'hide' | 'redirect' | undefined;
  redirectUrl: string | undefined;
  say: Translate<CountdownMessageKey>;
}

export function readConfig(element: CountdownTimer, context: Context): Config {
  const { target, duration } = element;
  const key = readPersistKey(element, context);
  const variant = readChoice('variant', element.variant, VARIANTS) ?? 'blocks';
  const stopwatch = readFlag(element.stopwatch);
  const expireAction = readChoice('expire-action', element.expireAction, ['hide', 'redirect']);
  const redirectUrl = readUrl('redirect-url', element.redirectUrl);
  if (expireAction === 'redirect' && !redirectUrl) {
    fail('invalid-option', 'expire-action', expireAction, 'needs a redirect-url');
  }

  // A variant that draws units takes them from `units`, or else from the format's own.
  const drawsText = variant === 'text' || variant === 'ring';
  const ownUnits = readUnits(element.units);
  const formatUnits = readFormat(element.format).units.filter((unit) => unit !== 'milliseconds');
  const units = ownUnits.length ? ownUnits : formatUnits;
  // A format's units are all clock units.
  const isDefault = !ownUnits.length && formatUnits.length === CLOCK_UNITS.length;

  return {
    ...context,
    create: stopwatch ? createStopwatch : createCountdown,
    options: {
      clock: context.clock,
      locale: context.locale,
      store: key === undefined ? undefined : persisted(key),
      autostart: readFlag(element.autostart, true),
      format: drawsText ? element.format : undefined,
      units: drawsText ? ownUnits : isDefault ? undefined : units,
      rounding: element.rounding,
      target,
      duration,
      timeZone: element.timezone,
      from: element.from,
      repeat: element.repeat,
      loop: element.loop,
      restartAfter: element.restartAfter,
      overtime: element.overtime,
      warning: element.warning,
      critical: element.critical,
      milestones: element.milestones,
      elapsedMilestones: element.elapsedMilestones,
      offset: element.offset,
    },
    stopwatch,
    hasTime: stopwatch || !isBlank(target) || !isBlank(duration),
    variant,
    units,
    trim: readFlag(element.trim) ? 'zero' : isDefault && isBlank(target) ? 'unused' : undefined,
    controls: readFlag(element.controls) && (stopwatch || isBlank(target)),
    dismissForMs: readFlag(element.dismissible)
      ? readDismissFor('dismiss-for', element.dismissFor)
      : undefined,
    expireAction,
    redirectUrl,
    say: translator(countdownMessages, context.locale, context.messages),
  };
}

/** A timer with another deadline is news, and shows again. */
export function dismissalTerms(
  element: CountdownTimer,
  config: Config,
  forMs: number,
): DismissalTerms {
  const { target } = element.snapshot;
  const stamp = JSON.stringify(
    element.repeat || !target ? [element.target, element.duration] : target,
  );
  const store = storeAt(`dismissed:${element.id || element.persist || stamp}`);
  return { config, forMs, stamp, stores: [store] };
}

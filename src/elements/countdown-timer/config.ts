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
import { CLOCK_UNITS, type Unit } from '../../time/units.js';
import type { Context } from '../base/tickwell-element.js';
import type { DismissalTerms } from '../controllers/dismissal.js';
import { pointOutMisnamed } from '../base/misnamed.js';
import { isPersistOff, readPersistKey } from '../base/persist.js';
import { chooseDisplay } from '../custom-markup/choose-display.js';
import { unitsIn, type CustomMarkupController } from '../custom-markup/controller.js';
import type { CountdownTimerEngine, CountdownTimerSnapshot } from './engine.js';
import { VARIANTS, type CountdownVariant } from './faces.js';
import { readLabels, type Label } from './labels.js';
import { readMarkupDisplays, type MarkupDisplays } from './markup-values.js';
import { countdownMessages, type CountdownMessageKey } from './messages.js';
import type { CountdownProperties } from './properties.js';
import { readSchedule, startsWhenSeen } from './schedule.js';
import type { WaitingConfig } from './waiting.js';

/** The element's properties, read and checked. */
export interface Config extends Context, WaitingConfig, Blueprint<CountdownTimerEngine> {
  options: CountdownOptions & StopwatchOptions;
  stopwatch: boolean;
  /** The snapshot's `target`, if it has one, is a date to count up from. */
  isSince: boolean;
  /** The options give something to count. */
  hasTime: boolean;
  variant: CountdownVariant;
  units: readonly Unit[];
  /** Which leading units are left out: those at zero, those that the run never reaches, or none. */
  trim: 'zero' | 'unused' | undefined;
  controls: boolean;
  label: Label;
  /** Missing unless custom markup shows both numbers and a text. */
  markupDisplays: MarkupDisplays | undefined;
  /** Missing unless the timer is dismissible. */
  dismissForMs: number | undefined;
  expireAction: 'hide' | 'redirect' | undefined;
  redirectUrl: string | undefined;
  say: Translate<CountdownMessageKey>;
}

export function readConfig(
  element: CountdownProperties,
  context: Context,
  markup: CustomMarkupController,
  wasSeen: boolean,
): Config {
  const { target, since, duration } = element;
  const key = readPersistKey(element, context);
  const variant = readChoice('variant', element.variant, VARIANTS) ?? 'blocks';
  const stopwatch = readFlag(element.stopwatch);
  const expireAction = readChoice('expire-action', element.expireAction, ['hide', 'redirect']);
  const redirectUrl = readUrl('redirect-url', element.redirectUrl);
  if (expireAction === 'redirect' && !redirectUrl) {
    fail('invalid-option', 'expire-action', expireAction, 'needs a redirect-url');
  }

  const isSince = !stopwatch && !isBlank(since);
  const hasTime = stopwatch || isSince || !isBlank(target) || !isBlank(duration);
  pointOutMisnamed(element, hasTime ? [] : ['target', 'duration']);

  const { locale } = context;
  const fields = variant === 'custom' ? markup.scan() : [];
  const fieldUnits = unitsIn(fields);
  const givenUnits = readUnits(element.units);
  const { label, format } = readLabels(element, locale, givenUnits);
  const hasText = fieldUnits.length
    ? fields.some(([, name]) => name === 'text')
    : /text|ring|custom/.test(variant);
  const { units, engine, showsBoth } = chooseDisplay({ format, givenUnits, fieldUnits, hasText });
  // A format's units are all clock units.
  const isDefault = !givenUnits.length && !fieldUnits.length && units.length === CLOCK_UNITS.length;
  const textOptions = { format, units: givenUnits, locale, rounding: element.rounding };

  const schedule = readSchedule(element, context);
  const waitsToBeSeen = startsWhenSeen(element.autostart) && !wasSeen;

  return {
    create: stopwatch ? createStopwatch : createCountdown,
    options: {
      clock: context.clock,
      locale,
      store: key === undefined ? undefined : persisted(key),
      // A duration that began before anyone could see it might be over by then.
      autostart: readFlag(element.autostart, true) && !waitsToBeSeen && !schedule?.isEarly,
      format: engine.format,
      units: isDefault ? undefined : engine.units,
      rounding: element.rounding,
      target,
      duration,
      timeZone: element.timezone,
      from: element.from,
      repeat: element.repeat,
      except: element.except,
      since,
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
    isSince,
    hasTime,
    schedule,
    waitsToBeSeen,
    label,
    markupDisplays: showsBoth
      ? readMarkupDisplays(element, textOptions, units, markup.formatGuard)
      : undefined,
    variant,
    units,
    trim: readFlag(element.trim) ? 'zero' : isDefault ? 'unused' : undefined,
    controls: readFlag(element.controls),
    dismissForMs: readFlag(element.dismissible)
      ? readDismissFor('dismiss-for', element.dismissFor)
      : undefined,
    expireAction,
    redirectUrl,
    say: translator(countdownMessages, locale, context.messages),
    ...context,
  };
}

/** Whether there is something to count. `restart('5m')` gives it to a timer whose options do not. */
export const hasTime = (snapshot: CountdownTimerSnapshot, config: Config): boolean =>
  config.hasTime || !!(snapshot.duration || snapshot.target);

/** A timer with another deadline is news, and shows again. */
export function dismissalTerms(
  element: CountdownProperties,
  { target }: CountdownTimerSnapshot,
  config: Config,
  forMs: number,
): DismissalTerms {
  const stamp = JSON.stringify(
    element.repeat || !target ? [element.target, element.duration] : target,
  );
  const { id, persist } = element;
  // Earlier releases took `persist="false"` for a key, so dismissals are looked for there too.
  const keys = new Set(
    [isPersistOff(persist) ? '' : persist, persist].map((key) => id || key || stamp),
  );
  return { config, forMs, stamp, stores: [...keys].map((key) => storeAt(`dismissed:${key}`)) };
}

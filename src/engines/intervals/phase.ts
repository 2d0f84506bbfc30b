import { fail, warnOnce } from '../../base/errors.js';
import { readJson } from '../../base/json.js';
import { limited } from '../../base/limits.js';
import { isBlank, readChoice, tidy, type Maybe } from '../../base/options.js';
import { checkNames } from '../../base/unknown-names.js';
import type { Translate } from '../../text/messages.js';
import { readDuration, type DurationInput } from '../../time/parse-duration.js';
import { SECOND } from '../../time/units.js';

const KINDS = ['prepare', 'work', 'rest', 'cooldown'] as const;
export type PhaseKind = (typeof KINDS)[number];

export interface Phase {
  readonly kind: PhaseKind;
  readonly label: string;
  /** Milliseconds, with any added time. */
  readonly duration: number;
  /** The CSS colour that the phase was given, if any. */
  readonly color?: string;
}

export interface PhaseInput {
  duration: DurationInput;
  /** The default is the kind's name. */
  label?: Maybe<string>;
  /** The default is `work`. */
  kind?: Maybe<PhaseKind>;
  /** A CSS colour. */
  color?: Maybe<string>;
}

/** The labels of phases that have none of their own. */
export const phaseMessages = {
  phasePrepare: 'Get ready',
  phaseWork: 'Work',
  phaseRest: 'Rest',
  phaseLongRest: 'Long rest',
  phaseSetRest: 'Set rest',
  phaseCooldown: 'Cool down',
  // The pomodoro preset's names for work, rest and the long rest.
  phaseFocus: 'Focus',
  phaseBreak: 'Break',
  phaseLongBreak: 'Long break',
};

export type PhaseMessageKey = keyof typeof phaseMessages;

export const LABEL_KEYS = {
  prepare: 'phasePrepare',
  work: 'phaseWork',
  rest: 'phaseRest',
  cooldown: 'phaseCooldown',
} as const;

/** Wrong names for a field. They are refused, unless the right name is there too. */
const SLIPS = { label: /^(label|name|title)$/i, kind: /^(kind|type)$/i, color: /^colou?r$/i };
const MOST_PHASES = 1000;
/** A colour's shape. No function that loads anything, such as `url()`, fits it. */
const COLOR =
  /^(#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})|[a-z]+|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color|var)\([\w .,%/#+-]+\))$/i;

function readColor(name: string, value: unknown): string | undefined {
  if (isBlank(value)) return;
  const color = typeof value === 'string' ? tidy(value, name) : '';
  // A browser also knows which names are colours, unless a page's `var CSS` has replaced its own.
  return COLOR.test(color) && (globalThis.CSS?.supports?.('color', color) ?? true)
    ? color
    : fail('invalid-option', name, value, 'is not a colour. Write it as "teal" or "#0a7d6c"');
}

/** A phase's length. A number is milliseconds, though a small one was likely meant as seconds. */
export function readLength(name: string, value: unknown, locale: Maybe<string>): number {
  const ms = readDuration(name, value, locale);
  if (value === ms && ms && ms < SECOND) {
    warnOnce(`${name}: ${ms} alone means ${ms} milliseconds. For seconds, write "${ms}s".`);
  }
  return ms;
}

/** One round's phases, from a list or its JSON. A blank value gives `undefined`. */
export function readPhases(
  value: unknown,
  say: Translate<PhaseMessageKey>,
  locale: Maybe<string>,
): Phase[] | undefined {
  const list = readJson('phases', value);
  if (list === undefined) return;
  if (!Array.isArray(list)) {
    fail('invalid-option', 'phases', value, 'is not a list. Write [{"duration":"30s"}]');
  }
  return [...limited('phases', list as unknown[], MOST_PHASES)].map((item, at) => {
    const name = `phases[${at}]`;
    const fields = Object(limited(name, item)) as Record<string, unknown>;
    for (const [field, pattern] of Object.entries(SLIPS)) {
      const slip = !(field in fields) && Object.keys(fields).find((key) => pattern.test(key));
      if (slip) fail('invalid-option', name, slip, `is not a field. Use "${field}"`);
    }
    if (isBlank(fields.duration)) {
      fail('invalid-option', name, item, 'has no duration. Write {"duration":"30s"}');
    }
    checkNames('phases', item, ['duration', ...Object.keys(SLIPS)]);
    const label = limited(`${name}.label`, fields.label ?? '');
    if (typeof label !== 'string' && typeof label !== 'number') {
      fail('invalid-option', `${name}.label`, label, 'is not text');
    }
    const kind = readChoice(`${name}.kind`, fields.kind, KINDS) ?? 'work';
    const color = readColor(`${name}.color`, fields.color);
    return {
      kind,
      label: String(label).trim() || say(LABEL_KEYS[kind]),
      duration: readLength(`${name}.duration`, fields.duration, locale),
      ...(color && { color }),
    };
  });
}

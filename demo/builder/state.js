// The builder's state: the text of each field that applies, by the field's name.
import { FIELDS, WEEKDAYS } from './fields.js';

export const HEX = /^#?([\da-f]{3}|[\da-f]{6})$/i;

/** `#rrggbb`, from a hex colour however it was typed. Anything else is given back as it is. */
export function fullHex(text) {
  const [, digits] = HEX.exec(text) ?? [];
  if (!digits) return text;
  return `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}`.toLowerCase();
}

/** Asks `valueOf` for each field that applies. Whether one does depends on those before it. */
export function readState(valueOf) {
  const state = {};
  for (const field of FIELDS) {
    if (!field.when || field.when(state)) state[field.name] = valueOf(field);
  }
  return state;
}

/** The state that some settings come to, with the defaults for the rest. */
export const stateOf = (settings) =>
  readState(({ name, initial = '' }) => settings[name] ?? initial);

/** The `time` and `weekday` fields that match the value of a date field. */
export function partsOfDate(value = '') {
  const [, date, time] = /^([\d-]{10})T(\d\d:\d\d)/.exec(value) ?? [];
  const weekday = Object.keys(WEEKDAYS)[new Date(date).getUTCDay()];
  return weekday ? { time, weekday } : {};
}

/** The query that the form turns back into this state. */
export const queryOf = (state) =>
  new URLSearchParams(
    FIELDS.filter(
      ({ name, initial = '', pinned }) => name in state && (pinned || state[name] !== initial),
    ).map(({ name }) => [name, state[name]]),
  );

import { fail } from '../../base/errors.js';
import { isBlank } from '../../base/options.js';
import { readDuration } from '../../time/parse-duration.js';

/** A blank or `false` length turns a timing hook off, so `running && 1000` works. */
export const isOff = (length: unknown): length is null | undefined | '' | false =>
  length === false || isBlank(length);

/** The time between repeats, which cannot be 0. */
export const readPeriod = (name: string, value: unknown): number =>
  readDuration(name, value) ||
  fail('invalid-duration', name, value, 'has no length. Use 1 ms or more');

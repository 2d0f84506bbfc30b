// Generated from the elements by "npm run generate". Do not edit.

/** The options that the element takes as attributes, and passes on unchanged. */
export const PASSED_OPTIONS =
  'work rest rounds preset phases prepare cooldown sets setRest longRest longRestEvery autoAdvance autostart display format rounding';

/** The engine's other options. */
export const OTHER_OPTIONS = 'locale messages clock store';

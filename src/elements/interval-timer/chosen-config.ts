import type { Intervals } from '../../engines/intervals/index.js';
import type { Blueprint } from '../../engines/link.js';
import type { Config } from './config.js';
import type { Choices, Defaults } from './settings/choices.js';
import type { Saved } from './settings/saved.js';

/** The page's options, with the user's choices laid over them. */
export interface ChosenConfig extends Config, Omit<Blueprint<Intervals>, 'options'> {
  /** The page's own plan. There is none while the page has yet to give one. */
  defaults: Defaults | undefined;
  /** What the form holds, if there is a form. */
  choices: Choices | undefined;
  saved: Saved;
}

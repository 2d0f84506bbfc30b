import { isBlank, readFlag, type Flag } from '../base/options.js';
import type { TrialFacts } from '../engines/trial/options.js';
import { field } from './field.js';
import { guessAnswer, type Guess } from './guesser/guess.js';
import { warningFor } from './guesser/warning.js';

/** What a backend's reply says of the trial. */
export interface Answer extends TrialFacts, Pick<Guess, 'standby' | 'doubt' | 'onTrial'> {
  /** What to tell the developer, if `paid` was guessed and is not the reply's own word. */
  warning?: string;
}

const DOCUMENTED_NAME = /^(trial(End|Start)Date|paid|autoRenews|canUpgrade|now|serverTime)$/;

/**
 * Takes `{ trialEndDate, paid }` at its word, and leaves any other shape to the guesser. It throws
 * when the reply has nothing to do with trials.
 */
export function readAnswer(body: unknown): Answer {
  const flag = (name: string): boolean | undefined => {
    const value = field(body, name);
    // A list or an object, such as a query's empty result, is neither a yes nor a no.
    return isBlank(value) || typeof value === 'object' ? undefined : readFlag(value as Flag);
  };
  const paid = flag('paid');
  const canUpgrade = flag('canUpgrade');
  if (paid !== undefined && Object.keys(body as object).every((key) => DOCUMENTED_NAME.test(key))) {
    const { trialEndDate, trialStartDate } = body as TrialFacts;
    return { trialEndDate, trialStartDate, paid, autoRenews: flag('autoRenews'), canUpgrade };
  }
  const guess = guessAnswer(body);
  // An empty reply says that nobody is signed in, which takes no guess.
  const isGuessed = guess.paid !== paid && body !== null;
  return { ...guess, canUpgrade, warning: isGuessed ? warningFor(guess, paid) : undefined };
}

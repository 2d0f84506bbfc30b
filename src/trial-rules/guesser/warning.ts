// Part of the guesser: see guess.ts.

import type { Guess } from './guess.js';

/**
 * Tells the developer what was guessed, from which fields, and the line that makes it certain. `said`
 * is the reply's own `paid`, if it had one that the guess overruled.
 */
export function warningFor({ paid, standby, clues, endPath }: Guess, said?: boolean): string {
  const fault = said === undefined ? 'has no' : 'contradicts its';
  const verdict = paid ? 'pays' : standby ? 'may pay' : 'does not pay';
  const basis = clues.length ? `from ${clues.join(', ')}` : 'since no field says so';
  const date = endPath ? `took the trial's end from ${endPath}` : 'found no end of a trial';
  const end = endPath ? `reply.${endPath}`.replace(/\.(\d+)\b/g, '[$1]') : 'trialEndOf(reply)';
  return (
    `The endpoint's reply ${fault} "paid". Tickwell guessed that this account ${verdict}, ${basis}, ` +
    `and ${date}. A guess can lock out a customer. Reply with { trialEndDate, paid }, or give ` +
    `mapResponse: (reply) => ({ trialEndDate: ${end}, paid: isPaying(reply) })`
  );
}

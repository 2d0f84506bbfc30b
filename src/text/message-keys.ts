// All elements share one set of keys, and a script file may hold only one element. So the keys are
// listed here, where each can tell another's key from a mistake. A test compares them with the packs.

import { checkNames } from '../base/unknown-names.js';

/** The names of buttons and links, which may never be blank. */
const BUTTON_KEYS =
  'upgrade managePlan later dismiss welcomeStart contact exportData signOut ' +
  'start pause resume reset lap skip back mute fullScreen settings increase decrease ' +
  'extend clearHistory confirmClear';

const OTHER_KEYS =
  // The trial
  'trialActive trialEndingSoon trialLastDay trialLastHour trialRenews trialGrace trialExpired ' +
  'trialEnded trialLabel widgetLabel endsOn billingOn accessUntil welcomeTitle welcomeMessage ' +
  'promptTitle promptTitleUnnamed promptMessage endedTitle endedMessage ' +
  'trialFreePlan askAdmin askAdminPlan promptTitleMember promptTitleMemberUnnamed ' +
  // Both timers
  'timeLeft timeElapsed timeOver timeUp ' +
  // The countdown bar
  'barLabel ' +
  // The interval timer
  'phasePrepare phaseWork phaseRest phaseLongRest phaseSetRest phaseCooldown phaseFocus ' +
  'phaseBreak phaseLongBreak intervalTimer round roundOf set setOf nextPhase lastPhase paused ' +
  'finished roundsDone roundsLeft totalDuration totalElapsed totalRemaining settingsLocked ' +
  'settingsRunning rounds endless restBetween minutes seconds badCount badTime ' +
  'roundsToday timeToday lastSevenDays';

export const isButtonKey = (key: string): boolean => BUTTON_KEYS.split(' ').includes(key);

/** Says once which keys of `messages` no element has. */
export function checkMessageKeys(where: string, messages: unknown): void {
  if (messages) checkNames(where, messages, `${BUTTON_KEYS} ${OTHER_KEYS}`.split(' '));
}

import { phaseMessages } from '../../engines/intervals/phase.js';
import { timerMessages } from '../views/timer-messages.js';

export const intervalMessages = {
  ...timerMessages,
  ...phaseMessages,
  intervalTimer: 'Interval timer',
  // Buttons
  skip: 'Skip',
  back: 'Back',
  extend: 'Add {time}',
  mute: 'Mute',
  fullScreen: 'Full screen',
  // The face
  round: 'Round {round}',
  roundOf: 'Round {round} of {rounds}',
  set: 'Set {set}',
  setOf: 'Set {set} of {sets}',
  nextPhase: 'Next: {phase}',
  lastPhase: 'Last one',
  paused: 'Paused',
  finished: 'Finished',
  // Stats
  roundsDone: 'Rounds done',
  roundsLeft: 'Rounds left',
  totalDuration: 'Total',
  totalElapsed: 'Elapsed',
  totalRemaining: 'Remaining',
  // The history
  roundsToday: 'Rounds today',
  timeToday: 'Time today',
  lastSevenDays: 'Last 7 days',
  clearHistory: 'Clear history',
  confirmClear: 'Press again to clear',
  // The settings form
  settings: 'Settings',
  settingsRunning: 'Pause to change the lengths.',
  settingsLocked: 'Reset the timer to change the rounds.',
  rounds: 'Rounds',
  endless: 'Endless',
  restBetween: 'Rest between rounds',
  minutes: 'Minutes',
  seconds: 'Seconds',
  increase: 'Increase: {name}',
  decrease: 'Decrease: {name}',
  badCount: 'Enter a whole number from {min} to {max}.',
  badTime: 'Enter a time from {min} to {max}.',
};

export type IntervalMessageKey = keyof typeof intervalMessages;

/** The words that both timers use. Language packs and the `messages` option use these names. */
export const timerMessages = {
  start: 'Start',
  pause: 'Pause',
  resume: 'Resume',
  reset: 'Reset',
  timeLeft: '{time} left',
  timeElapsed: '{time} elapsed',
};

export type TimerMessageKey = keyof typeof timerMessages;

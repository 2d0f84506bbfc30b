import { timerMessages } from '../views/timer-messages.js';

export const countdownMessages = {
  ...timerMessages,
  lap: 'Lap',
  dismiss: 'Dismiss',
  timeOver: '{time} over',
  timeUp: 'Time is up',
};

export type CountdownMessageKey = keyof typeof countdownMessages;

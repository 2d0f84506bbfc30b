// Compiled in a CommonJS project, under each of TypeScript's ways to find a module.
import { CountdownTimer, parseDuration } from 'tickwell';
import { createCountdown } from 'tickwell/core';
import 'tickwell/countdown-timer';
import { IntervalTimer } from 'tickwell/elements';
import 'tickwell/interval-timer';
import 'tickwell/locales/de';
import { useCountdown } from 'tickwell/react';
import { renderToString } from 'tickwell/server';
import { createFakeClock } from 'tickwell/testing';
import { init } from 'tickwell/trial';

export const length: number = parseDuration('5m');
export const text: string = createCountdown({ duration: '5m', clock: createFakeClock() }).snapshot
  .text;
export const html: string = renderToString('countdown-timer', { duration: '5m' });
export const timer: CountdownTimer | null = document.querySelector('countdown-timer');
export const skipped: boolean = new IntervalTimer().skip();
export const useLeft = (): number => useCountdown({ duration: '5m' }).remaining;
// @ts-expect-error This would pass if the types had not been found.
init(7);

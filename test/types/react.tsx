import { useRef, type ReactNode } from 'react';
import * as T from 'tickwell/react';
import { typeOf } from './expect.js';

export function Components(): ReactNode {
  const timer = useRef<T.CountdownTimerElement>(null);
  typeOf(timer.current?.pause()).is<boolean | undefined>(true);
  return [
    <T.CountdownTimer
      ref={timer}
      className="sale"
      target={new Date()}
      dismissFor={{ hours: 1 }}
      onClick={(event) => event.currentTarget.toggle()}
      onTimerExpire={({ detail }) => typeOf(detail.alreadyExpired).is<boolean>(true)}
    />,
    <T.CountdownTimer duration="5m">
      {({ minutes, restart }) => <button onClick={restart}>{minutes.toFixed()}</button>}
    </T.CountdownTimer>,
    <T.IntervalTimer
      rounds={8}
      onTimerPhase={({ detail }) => typeOf(detail.round).is<number>(true)}
    />,
    <T.TrialBanner trialEndDate={null} onTrialUpgrade={(event) => event.waitUntil(null)} />,
    <T.TrialProvider trialEndDate="2027-04-15" banner={{ position: 'bottom' }} />,
    // @ts-expect-error There is no such variant.
    <T.CountdownTimer variant="spiral" />,
    // @ts-expect-error A countdown has no phases.
    <T.CountdownTimer onTimerPhase={() => {}} />,
    // @ts-expect-error A command is not a prop.
    <T.CountdownTimer start={() => true} />,
  ];
}

export const bareTags = [
  <countdown-timer target="2027-04-15" dismiss-for="1h" variant="ring" controls />,
  <countdown-timer ontimer-lap={({ detail }) => typeOf(detail.lap.number).is<number>(true)} />,
  <interval-timer rounds={8} work="20s" />,
  <trial-banner trial-end-date="2027-04-15" />,
  // @ts-expect-error There is no such variant.
  <countdown-timer variant="spiral" />,
  // @ts-expect-error A server's render drops a Date.
  <countdown-timer target={new Date()} />,
  // @ts-expect-error As an attribute, this has no unit.
  <countdown-timer duration={90} />,
];

export function useHooks(): void {
  const countdown = T.useCountdown({
    target: '2027-04-15',
    onMilestone: ({ milestone }) => typeOf(milestone).is<number>(true),
  });
  typeOf(countdown.text).is<string>(true);
  typeOf(countdown.error).is<Error | undefined>(true);
  typeOf(T.useCountdown(new Date(), { format: 'SS' }).days).is<number>(true);
  typeOf(T.useTimer(300_000, { clock: Date.now }).restart('1m')).is<boolean>(true);
  typeOf(T.useCounter({ step: -1, period: false }).count).is<number>(true);
  T.useInterval(() => {}, countdown.isRunning && 1000);
  typeOf(T.useStopwatch().lap()).is<boolean>(true);
  typeOf(T.useIntervalTimer({ preset: 'tabata' }).round).is<number>(true);
  typeOf(T.useTrialStatus().triggerBlockedFeature('export')).is<boolean>(true);
  typeOf(T.useClock()).is<Date | undefined>(true);
  typeOf(T.useClock({ serverNow: 0 })).is<Date>(true);
  T.useTimeoutEffect((timeout) => timeout(() => {}, '1s'), []);

  // @ts-expect-error A timer has no deadline.
  T.useTimer({ target: '2027-04-15' });
  // @ts-expect-error A trial of its own has no prompt to open.
  T.useTrialStatus({ trialEndDate: null }).triggerBlockedFeature();
  // @ts-expect-error The arguments are the callback's.
  T.useDebounce((word: string) => word, 300)(1);
}

export function Deadline(): ReactNode {
  const { days, isFinished } = T.useDeadline(new Date(), {
    onExpire: ({ alreadyExpired }) => typeOf(alreadyExpired).is<boolean>(true),
  });
  // @ts-expect-error A deadline has no commands.
  T.useDeadline(null).pause();
  return isFinished || days.toFixed();
}

import { h, ref, type GlobalComponents } from 'vue';
import * as T from 'tickwell/vue';
import { expect, typeOf, type Same } from './expect.js';

h(T.CountdownTimer, {
  class: 'sale',
  target: new Date(),
  onTimerExpire: (event) => typeOf(event.detail.alreadyExpired).is<boolean>(true),
});
// @ts-expect-error There is no such variant.
h(T.CountdownTimer, { variant: 'spiral' });

declare const workout: InstanceType<typeof T.IntervalTimer>;
typeOf(workout.element.skip()).is<boolean>(true);

type BareProps = InstanceType<GlobalComponents['interval-timer']>['$props'];
expect<Same<NonNullable<BareProps['display']>, 'remaining' | 'elapsed'>>();

typeOf(T.useCountdown({ duration: ref('5m') }).text.value).is<string>(true);
typeOf(T.useTimer(ref(300_000), { loop: ref(true) }).minutes.value).is<number>(true);
typeOf(T.useCountdown(() => new Date()).isFinished.value).is<boolean>(true);
typeOf(T.useCounter({ bound: ref(5) }).count.value).is<number>(true);
type TimerSlot = NonNullable<InstanceType<typeof T.CountdownTimer>['$slots']['default']>;
expect<Same<Parameters<TimerSlot>[0]['days'], number>>();
typeOf(T.useStopwatch(() => ({ format: 'SS' })).lap()).is<boolean>(true);
typeOf(T.useIntervalTimer({ preset: 'tabata' }).snapshot.value.round).is<number>(true);
typeOf(T.provideTrial({ trialEndDate: ref(null) }).isExpired.value).is<boolean>(true);
typeOf(T.useTrialStatus().daysRemaining.value).is<number>(true);
// @ts-expect-error There is no such preset.
T.useIntervalTimer({ preset: 'yoga' });

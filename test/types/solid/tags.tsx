import 'tickwell/solid';
import { typeOf } from '../expect.js';

export const tags = [
  <countdown-timer class="sale" duration="15m" dismiss-for="1h" variant="ring" controls />,
  <countdown-timer on:timer-lap={({ detail }) => typeOf(detail.lap.number).is<number>(true)} />,
  <interval-timer rounds={8} work="20s" ref={(timer) => void timer?.skip()} />,
  <trial-banner trial-end-date="2027-04-15">Upgrade</trial-banner>,
  // @ts-expect-error There is no such variant.
  <countdown-timer variant="spiral" />,
  // @ts-expect-error As an attribute, this has no unit.
  <countdown-timer duration={90} />,
];

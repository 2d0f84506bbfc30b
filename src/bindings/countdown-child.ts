import { renderTime } from '#server-shadow';
import { TickwellError } from '../base/errors.js';
import { each, join, listen, together, type Undo } from '../base/listeners.js';
import { readFlag, type Flag, type Maybe } from '../base/options.js';
import { readClock, type ClockInput } from '../clock/read-clock.js';
import { isOurs } from '../elements/base/define.js';
import type { ErrorDetail } from '../elements/base/events.js';
import { CountdownTimer } from '../elements/countdown-timer/index.js';
import { startsWhenSeen } from '../elements/countdown-timer/schedule.js';
import type { TimerCommands } from '../engines/core/timer.js';
import type { Stopwatch } from '../engines/stopwatch/stopwatch.js';
import { countdownKind } from './countdown.js';
import { sortProps, type Props } from './element-props.js';
import { bindEngine, type AnyEngine, type Kind } from './engine-binding.js';
import { stopwatchKind } from './stopwatch.js';
import { withTimeFields, type TimeFields } from './time-fields.js';

/** What the function child or scoped slot of `<CountdownTimer>` gets: the result of `useCountdown`. */
export type CountdownChildProps = CountdownTimer['snapshot'] &
  TimeFields &
  TimerCommands &
  Pick<Stopwatch, 'lap'> & { readonly error: Error | undefined };

/** The attribute in which a server notes its time, so that hydration can render the same digits. */
export const SERVED_AT = 'data-served-at';

export interface ChildBinding {
  /** The state before there is an element. `now` is the server's time, or else the clock's. */
  firstState(now?: number): CountdownChildProps;
  /** The time that `firstState` is for. */
  firstAt?: number;
  state(): CountdownChildProps;
  subscribe(listener: () => void): Undo;
  /** Follows the element, until the result is called. */
  connect(element: Maybe<CountdownTimer>): Undo;
}

const COMMANDS = [
  'start',
  'pause',
  'resume',
  'toggle',
  'stop',
  'reset',
  'restart',
  'addTime',
  'subtractTime',
  'setTime',
  'lap',
] as const;

/** What a hook would render on a server at `now`, given the component's props. */
function preview(props: Props, now: number): object {
  const { options } = sortProps(CountdownTimer, props);
  const kind: Kind<AnyEngine> = readFlag(options.stopwatch as Flag) ? stopwatchKind : countdownKind;
  const given: Props = {
    ...options,
    timeZone: options.timezone,
    locale: props.lang,
    autostart:
      readFlag(options.autostart as Flag, true) && !startsWhenSeen(options.autostart as Flag),
  };
  const known = Object.fromEntries(kind.optionNames?.().map((name) => [name, given[name]]) ?? []);
  return bindEngine(kind, { ...known, serverNow: new Date(now) }).serverState();
}

/** The element runs the timer, with its events and storage. This only passes its state on. */
export function bindChild(props: Props): ChildBinding {
  const listeners = new Set<() => void>();
  let element: CountdownTimer | undefined;
  let first: CountdownChildProps | undefined;
  let latest: CountdownChildProps | undefined;

  const commands: object = Object.fromEntries(
    COMMANDS.map((name) => [name, (...values: [never]) => element?.[name](...values) ?? false]),
  );
  const withCommands = (state: object) => ({ ...state, ...commands }) as CountdownChildProps;

  const binding: ChildBinding = {
    firstState(now) {
      const clock = props.clock as Maybe<ClockInput>;
      binding.firstAt ??= now ?? renderTime?.(clock) ?? readClock(clock).now();
      return (first ??= withCommands(preview(props, binding.firstAt)));
    },
    state: () => latest ?? binding.firstState(),
    subscribe: (listener) => join(listeners, listener),
    connect(host) {
      // Other code may have taken the tag, and a test renderer has no element.
      if (!host || !isOurs(host)) return () => {};
      element = host;
      let shown: object | undefined;
      let error = (latest ?? first)?.error;
      const publish = (): void => {
        const { snapshot } = host;
        if (snapshot === shown) return;
        shown = snapshot;
        // While its options are bad, an element is an idle countdown of no length.
        const isBlank = snapshot.status === 'idle' && snapshot.duration === 0;
        if (!isBlank) error = undefined;
        const fields = withTimeFields(isBlank ? { ...snapshot, text: '' } : snapshot);
        latest = withCommands({ ...fields, error });
        each(listeners, (listener) => listener());
      };
      const onError = ({ detail }: CustomEvent<ErrorDetail>): void => {
        error = new TickwellError(detail.code, detail.message);
        shown = undefined;
        publish();
      };
      // A tick that changes only text skips Lit's update, so the event is needed as well.
      const controller = { hostUpdated: publish };
      host.addController(controller);
      const undos = [
        listen(host, 'timer-tick', publish),
        listen<CustomEvent<ErrorDetail>>(
          host,
          'timer-error',
          (event) => event.target === host && onError(event),
        ),
        () => host.removeController(controller),
      ];
      publish();
      return together(...undos);
    },
  };
  return binding;
}

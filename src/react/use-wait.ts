import { useMemo, useState } from 'react';
import { guard } from '../base/errors.js';
import type { Maybe } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import { isOff } from '../engines/core/period.js';
import type { TimerStatus } from '../engines/core/run.js';
import type { createTimeout, TimeoutHandle, TimeoutOptions } from '../engines/core/timeouts.js';
import type { DurationInput } from '../time/parse-duration.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useFresh } from './use-fresh.js';
import { useLastingClock } from './use-lasting-clock.js';

const COMMANDS = ['start', 'stop', 'pause', 'resume', 'reset'] as const;
type Commands = Pick<TimeoutHandle, (typeof COMMANDS)[number]>;

/** The commands are the same functions in every render. */
export interface WaitControls extends Commands {
  readonly status: TimerStatus;
}

/** What `useTimeout` and `useInterval` share. With no `period` there is no wait to control. */
export function useWait(
  name: string,
  create: typeof createTimeout,
  callback: () => void,
  period: Maybe<DurationInput | false>,
  options: TimeoutOptions = {},
): WaitControls {
  checkNames(name, options, ['clock', 'autostart']);
  const { autostart = true } = options;
  const clock = useLastingClock(options.clock);
  const known = !isOff(period);
  const [status, setStatus] = useState<TimerStatus>(known && autostart ? 'running' : 'idle');
  const [{ held, commands, tell }] = useState(() => {
    const held: { wait?: TimeoutHandle; suspended?: boolean; mounted?: boolean } = {};
    const tell = (): void => setStatus(held.wait?.status ?? 'idle');
    const entries = COMMANDS.map((command) => [
      command,
      () => {
        const done = !!held.mounted && !!held.wait?.[command]();
        if (done) tell();
        return done;
      },
    ]);
    return { held, tell, commands: Object.fromEntries(entries) as Commands };
  });
  const fire = useFresh(() => {
    if (held.wait?.status === 'finished') tell();
    callback();
  });

  // Unmounting only pauses, since StrictMode and Suspense mount the same component again.
  useCommitEffect(() => {
    held.mounted = true;
    if (held.suspended) held.wait?.resume();
    return () => {
      held.mounted = false;
      held.suspended = held.wait?.pause();
    };
  }, []);

  useCommitEffect(() => {
    const { wait } = held;
    held.wait = guard(() => {
      if (!known) return;
      wait?.setPeriod(period);
      return wait ?? create(fire, period, { clock, autostart });
    });
    if (!held.wait) wait?.stop();
    if ((held.wait?.status ?? 'idle') !== status) tell();
  }, [JSON.stringify(period)]);

  return useMemo(() => ({ status, ...commands }), [status, commands]);
}

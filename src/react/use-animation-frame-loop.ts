import { useMemo, useState } from 'react';
import { checkNames } from '../base/unknown-names.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useFresh } from './use-fresh.js';

/** The commands are the same functions in every render. */
export interface LoopControls {
  readonly status: 'idle' | 'running';
  start(): void;
  stop(): void;
}

/**
 * Calls `callback` on every frame, with the frame's time and the ms since the frame before, which
 * is 0 on the first.
 */
export function useAnimationFrameLoop(
  callback: (time: number, deltaMs: number) => void,
  options: { autostart?: boolean } = {},
): LoopControls {
  checkNames('useAnimationFrameLoop', options, ['autostart']);
  const { autostart = true } = options;
  const [running, setRunning] = useState(autostart);
  const fresh = useFresh(callback);
  const [{ commands, loop }] = useState(() => {
    // Ahead of the state, which React may commit a frame after `stop()`.
    let wanted = autostart;
    const command = (run: boolean) => () => setRunning((wanted = run));
    return {
      commands: { start: command(true), stop: command(false) },
      loop() {
        let previous: number | undefined;
        let id = requestAnimationFrame(function frame(time) {
          id = requestAnimationFrame(frame);
          const deltaMs = time - (previous ?? time);
          previous = time;
          if (wanted) fresh(time, deltaMs);
        });
        return () => cancelAnimationFrame(id);
      },
    };
  });
  useCommitEffect(() => (running ? loop() : undefined), [running, loop]);
  return useMemo(
    () => ({ status: running ? 'running' : 'idle', ...commands }),
    [running, commands],
  );
}

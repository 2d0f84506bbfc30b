import { createElement, useState, type ReactElement, type ReactNode } from 'react';
import { bindTrialSession, type TrialSessionOptions } from '../bindings/trial-session.js';
import type { TrialBinding } from '../bindings/trial.js';
import { TrialContext } from './trial-context.js';
import { useConnection } from './use-binding.js';

export type TrialProviderProps = TrialSessionOptions & { children?: ReactNode };

/**
 * Connects the session. A parent's effects run after its children's, and an earlier sibling's before
 * them, so from here the session is ready for an effect that opens the prompt.
 */
function Connection({ binding, options }: { binding: TrialBinding; options: object }): null {
  useConnection(binding, options);
  return null;
}

/** Runs `init()` with its props while it is mounted, and serves `useTrialStatus()`. */
export function TrialProvider({ children, ...options }: TrialProviderProps): ReactElement {
  const [binding] = useState(() => bindTrialSession(options));
  const connection = createElement(Connection, { binding, options });
  return createElement(TrialContext.Provider, { value: binding }, connection, children);
}

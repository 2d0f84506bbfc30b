import type { TickwellErrorCode } from '../../base/errors.js';

/** The `detail` of `timer-error`. */
export interface ErrorDetail {
  code: TickwellErrorCode;
  message: string;
}

/** An engine's events as an element raises them. */
export type TimerEventMap<Snapshot, Events> = {
  [Type in keyof Events & string as `timer-${Type}`]: CustomEvent<Snapshot & Events[Type]>;
} & {
  'timer-tick': CustomEvent<Snapshot>;
  'timer-error': CustomEvent<ErrorDetail>;
};

/** Joined to an element's class, it gives `addEventListener` the element's own events. */
export interface Listenable<EventMap> {
  addEventListener<Type extends keyof EventMap>(
    type: Type,
    listener: (event: EventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof EventMap>(
    type: Type,
    listener: (event: EventMap[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
}

import { guard } from './errors.js';

/** Takes back a subscription. Calling it twice is harmless. */
export type Undo = () => void;

/** One undo for several. */
export function together(...undos: Undo[]): Undo {
  return () => undos.forEach((undo) => undo());
}

export function join<T>(set: Set<T>, member: T): Undo {
  set.add(member);
  return () => void set.delete(member);
}

/** Visits the members that were there at the start and still are. One that throws stops no other. */
export function each<T>(set: Set<T>, visit: (member: T) => void): void {
  for (const member of [...set]) if (set.has(member)) guard(() => visit(member));
}

export function listen<E extends Event>(
  target: EventTarget,
  type: string,
  listener: (event: E) => void,
): Undo {
  target.addEventListener(type, listener as EventListener);
  return () => target.removeEventListener(type, listener as EventListener);
}

/** Shares one connection between listeners: it opens for the first and closes after the last. */
export function whileUsed<A extends unknown[]>(
  connect: (notify: (...values: A) => void) => Undo[],
): (listener: (...values: A) => void) => Undo {
  const listeners = new Set<(...values: A) => void>();
  let disconnect: Undo;
  return (listener) => {
    if (!listeners.size) {
      disconnect = together(...connect((...values) => each(listeners, (l) => l(...values))));
    }
    listeners.add(listener);
    return () => {
      if (listeners.delete(listener) && !listeners.size) disconnect();
    };
  };
}

interface Zone {
  parent: Zone | null;
  get(key: string): unknown;
  run<T>(work: () => T): T;
}

/**
 * Runs `work` in the nearest zone.js zone that is not Angular's. Inside that one, a waiting timeout
 * keeps the app from being stable, and each callback has the whole app checked for changes. The root
 * zone would not do, since `fakeAsync` has to see the timeouts.
 */
export function outsideAngular<T>(work: () => T): T {
  let zone = (globalThis as { Zone?: { current?: Zone | null } }).Zone?.current;
  while (zone?.get('isAngularZone')) zone = zone.parent;
  return zone ? zone.run(work) : work();
}

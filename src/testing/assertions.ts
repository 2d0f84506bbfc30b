import { readDuration, type DurationInput } from '../time/parse-duration.js';

/** A snapshot, or an engine or element that has one. */
export type Subject<Snapshot> = Snapshot | { readonly snapshot: Snapshot };

function snapshotOf<Snapshot extends object>(subject: Subject<Snapshot>): Snapshot {
  return 'snapshot' in subject ? subject.snapshot : subject;
}

/** Throws unless the snapshot has each of the fields given. It works under any test runner. */
export function assertSnapshot<Snapshot extends object>(
  subject: Subject<Snapshot>,
  expected: NoInfer<Partial<Snapshot>>,
): void {
  const faults = differences(snapshotOf(subject), expected, 'snapshot');
  if (faults.length) throw new Error(faults.join('\n'));
}

/**
 * Throws unless the snapshots are as many as `expected`, and each has the fields given for it.
 * A string stands for the snapshot's `text`.
 */
export function assertSequence<Snapshot extends object>(
  recording: { readonly snapshots: readonly Snapshot[] } | readonly Snapshot[],
  expected: readonly (NoInfer<Partial<Snapshot>> | string)[],
): void {
  const snapshots = 'snapshots' in recording ? recording.snapshots : recording;
  const fields = expected.map((item) => (typeof item === 'string' ? { text: item } : item));
  const faults = differences(snapshots, fields, 'snapshots');
  if (faults.length) throw new Error(faults.join('\n'));
}

function differences(actual: unknown, expected: unknown, path: string): string[] {
  if (typeof expected === 'object' && expected && typeof actual === 'object' && actual) {
    const keys = [...Object.keys(expected), ...(Array.isArray(expected) ? ['length'] : [])];
    return keys.flatMap((key) =>
      differences(Reflect.get(actual, key), Reflect.get(expected, key), `${path}.${key}`),
    );
  }
  return actual === expected
    ? []
    : [`${path} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`];
}

export function assertStatus(subject: Subject<{ status: string }>, status: string): void {
  assertSnapshot(subject, { status });
}

/** Throws unless the time left is `time`, give or take `tolerance`. */
export function assertRemaining(
  subject: Subject<{ remaining: number }>,
  time: DurationInput,
  tolerance: DurationInput = 0,
): void {
  assertNear('remaining', snapshotOf(subject).remaining, time, tolerance);
}

/** Throws unless the time elapsed is `time`, give or take `tolerance`. */
export function assertElapsed(
  subject: Subject<{ elapsed: number }>,
  time: DurationInput,
  tolerance: DurationInput = 0,
): void {
  assertNear('elapsed', snapshotOf(subject).elapsed, time, tolerance);
}

function assertNear(name: string, actual: number, time: unknown, tolerance: unknown): void {
  const expected = readDuration(name, time);
  if (!(Math.abs(actual - expected) <= readDuration('tolerance', tolerance))) {
    throw new Error(`snapshot.${name} is ${actual} ms, not ${expected} ms`);
  }
}

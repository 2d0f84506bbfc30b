export type TickwellErrorCode =
  | 'invalid-date'
  | 'ambiguous-date'
  | 'invalid-timezone'
  | 'invalid-duration'
  | 'ambiguous-duration'
  | 'invalid-option'
  | 'unsafe-url'
  | 'limit-exceeded'
  | 'request-failed';

/** Every error that Tickwell raises. The message names the option, the value and the fix. */
export class TickwellError extends Error {
  override name = 'TickwellError';

  constructor(
    readonly code: TickwellErrorCode,
    message: string,
  ) {
    super(message);
  }
}

/** Raises `name: "value" problem.` The problem ends with what to do instead. */
export function fail(
  code: TickwellErrorCode,
  name: string,
  value: unknown,
  problem: string,
): never {
  throw new TickwellError(code, `${name}: ${quote(value)} ${problem}.`);
}

function quote(value: unknown): string {
  let text: string | undefined;
  try {
    text =
      typeof value === 'number' || value instanceof Date
        ? String(value)
        : // Only the start is shown, so a huge value is cut before it is written out.
          JSON.stringify(value, (_, part: unknown) =>
            typeof part === 'string' || Array.isArray(part) ? part.slice(0, 80) : part,
          );
  } catch {
    // Cycles and BigInts have no JSON form.
  }
  text ??= typeof value;
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** Whatever was thrown, as an `Error`. */
export const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown));

export function report(error: unknown): void {
  console.error('[tickwell]', error);
}

/** Runs someone else's code, so that what it throws stops nothing of ours. */
export function guard<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    report(error);
  }
}

const warned = new Set<string>();

/** Tells the developer of a mistake that stops nothing. Each message is logged once. */
export function warnOnce(message: string): void {
  if (warned.has(message)) return;
  // A server may meet any number of mistakes, so it forgets them at a bound.
  if (warned.size > 500) warned.clear();
  warned.add(message);
  console.warn(`[tickwell] ${message}`);
}

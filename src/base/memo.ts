/** Remembers answers by their arguments. It forgets them all at a bound, so a server cannot leak. */
export function memo<A extends (string | number | undefined)[], T>(
  compute: (...args: A) => T,
): (...args: A) => T {
  const answers = new Map<A[number], T>();
  return (...args) => {
    const key = args.length > 1 ? args.join('\n') : args[0];
    let answer = answers.get(key);
    if (answer === undefined) {
      if (answers.size > 2000) answers.clear();
      answers.set(key, (answer = compute(...args)));
    }
    return answer;
  };
}

import { isBlank } from '../base/options.js';

const bare = (name: string): string => name.toLowerCase().replace(/[^a-z\d.]/g, '');

/**
 * The first of these paths that has a value in someone else's JSON. Names match in any style, since
 * one backend's `trialEndDate` is another's `trial_end_date`. A path's steps are joined by dots.
 */
export function field(source: unknown, ...paths: string[]): unknown {
  const values = paths.map((path) =>
    bare(path)
      .split('.')
      .reduce(
        (value, step) =>
          Object.entries(Object(value) as object).find(([key]) => bare(key) === step)?.[1],
        source,
      ),
  );
  // A `null` still says that the field is there.
  return values.find((value) => !isBlank(value)) ?? values.find((value) => value !== undefined);
}

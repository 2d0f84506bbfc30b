import { fail } from '../base/errors.js';
import { readJson } from '../base/json.js';
import { limited } from '../base/limits.js';
import type { Maybe } from '../base/options.js';
import { checkNames } from '../base/unknown-names.js';
import { readUrl } from '../base/url.js';

/** The prompt's copy for one feature. */
export interface FeatureCopy {
  /** Stands for `{feature}`. The default is the feature's name. */
  label?: Maybe<string>;
  title?: Maybe<string>;
  message?: Maybe<string>;
  upgradeUrl?: Maybe<string>;
}

/** Copy by feature name, as an object or as JSON. Text alone is a feature's label. */
export type Features = Maybe<string | Readonly<Record<string, string | FeatureCopy>>>;

export function readFeatures(value: Features): Map<string, FeatureCopy> {
  const refuse = (): never =>
    fail(
      'invalid-option',
      'features',
      value,
      'must give each name { label, title, message } as text',
    );
  const features = readJson('features', value) ?? {};
  if (typeof features !== 'object' || Array.isArray(features)) refuse();

  return new Map(
    Object.entries(features as Record<string, Maybe<string | FeatureCopy>>).map(([name, given]) => {
      const copy = typeof given === 'string' ? { label: given } : { ...given };
      checkNames('features', copy, ['label', 'title', 'message', 'upgradeUrl']);
      for (const text of [copy.label, copy.title, copy.message]) {
        if (typeof limited('features', text ?? '') !== 'string') refuse();
      }
      return [name, { ...copy, upgradeUrl: readUrl('upgradeUrl', copy.upgradeUrl) }];
    }),
  );
}

import { createRequire } from 'node:module';
import { OLDEST_BROWSERS } from '../build/oldest-browsers.js';

/** MDN's browser compatibility data. */
export const data = createRequire(import.meta.url)('@mdn/browser-compat-data');

function hasArrived(version, [major, minor]) {
  // A version may be `false`, "preview", or a bound such as "≤79".
  const [itsMajor, itsMinor = 0] = String(version).replace('≤', '').split('.').map(Number);
  return itsMajor < major || (itsMajor === major && itsMinor <= minor);
}

/** Which of the oldest browsers lack a feature of the data, such as "firefox 113", or else ''. */
export function lackedBy(feature) {
  const support = feature?.__compat?.support;
  if (!support) return '';
  const works = (entry, version) =>
    !(entry.flags || entry.prefix || entry.alternative_name) &&
    hasArrived(entry.version_added, version) &&
    !hasArrived(entry.version_removed, version);
  return Object.entries(OLDEST_BROWSERS)
    .filter(([name, version]) => ![support[name]].flat().some((entry) => works(entry, version)))
    .map(([name, [major, minor]]) => `${name} ${minor ? `${major}.${minor}` : major}`)
    .join(', ');
}

import { forShortcode } from './escape.js';
import { compact } from './timer.js';

export function shortcode({ type, attributes, look, heading, expired }) {
  // With no zone the plugin would use the site's.
  const timezone = (attributes.target ?? attributes.since) && (attributes.timezone ?? 'visitor');
  const written = Object.entries(
    compact({ ...attributes, timezone, ...look, heading, expired }),
  ).map(([name, value]) => `${name}="${forShortcode(String(value))}"`);
  return `[tickwell_${type === 'interval' ? 'interval_timer' : type} ${written.join(' ')}]`;
}

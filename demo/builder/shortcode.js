import { forShortcode } from './escape.js';
import { compact } from './timer.js';

const NAMES = { countdown: 'countdown', bar: 'countdown_bar', interval: 'interval_timer' };

export function shortcode({ type, attributes, look, heading, message, button, expired }) {
  // With no zone the plugin would use the site's.
  const timezone = (attributes.target ?? attributes.since) && (attributes.timezone ?? 'visitor');
  const words = { heading, message, button: button?.text, 'button-url': button?.href, expired };
  const written = Object.entries(compact({ ...attributes, timezone, ...look, ...words })).map(
    ([name, value]) => `${name}="${forShortcode(String(value))}"`,
  );
  return `[tickwell_${NAMES[type]} ${written.join(' ')}]`;
}

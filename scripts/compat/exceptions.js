/** What the built code may name though one of the oldest browsers lacks it, and why that is safe. */
export const EXCEPTIONS = {
  ':dir': 'The Back and Skip arrows are not turned round.',
  ':has': 'A disabled field keeps its usual colour.',
  ':state': "It hides a server's HTML sooner. A live element hides itself.",
  'text-wrap': 'Lines break in the usual way.',

  cancelIdleCallback: 'Used only with requestIdleCallback.',
  computedStyleMap: 'Read as optional.',
  featurePolicy: 'Read as optional.',
  navigation: 'Read as optional.',
  prerendering: 'A browser without it does not prerender.',
  requestIdleCallback: 'A timeout stands in.',
  states: 'Without it, an element has no :state().',
  trustedTypes: 'Lit reads it as optional.',
  userActivation: 'Read as optional.',
  vibrate: 'A failed call is caught.',
  wakeLock: 'A failed request is caught, and the screen may sleep.',

  detached: "A member of Vue's scopes.",
  displayName: "A member of React's components.",
  handle: 'A member of ours.',
  variants: 'An option of ours.',
};

/** The oldest browsers supported, as docs/limits.md states them. Each is a major and a minor version. */
export const OLDEST_BROWSERS = { chrome: [111, 0], firefox: [113, 0], safari: [16, 4] };

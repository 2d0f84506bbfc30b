import { MIDDLE } from '../platform/colors.js';

// In a page, a script chooses the palette (elements/controllers/theme.ts). Until it runs, these rules
// choose by relative colours, from the inherited text colour and the site's own two.

/** A `#rrggbb` colour in linear light. */
const channelsOf = (hex: string): number[] =>
  [1, 3, 5].map((at) => ((parseInt(hex.slice(at, at + 2), 16) / 255 + 0.055) / 1.055) ** 2.4);

/** A colour that is `low` where `source` is dark, and `high` where it is light. */
function pick(source: string, low: string, high: string): string {
  const highs = channelsOf(high);
  const channels = channelsOf(low).map(
    (from, at) => `calc(${from.toFixed(4)} + ${((highs[at] ?? 0) - from).toFixed(4)}*var(--_lit))`,
  );
  return `color(from ${source} srgb-linear ${channels.join(' ')})`;
}

const TEXT = 'var(--tickwell-color,var(--_page))';
const surface = (light: string): string =>
  `var(--tickwell-background,${pick(TEXT, light, '#242528')})`;
const onSurface = (light: string, dark: string): string => pick('var(--_surface)', dark, light);

export const THEME_RULES =
  '@supports (color:color(from currentColor srgb-linear calc(r*2) g b)){' +
  '.root.auto{--_page:currentColor}.light,.system{--_page:#000}.dark{--_page:#fff}' +
  '@media (prefers-color-scheme:dark){.system{--_page:#fff}}' +
  '.root.root.root{--_site-accent:var(--_accent);--_site-tone:var(--_tone,var(--_kind));' +
  `--_lit:clamp(0,(0.2126*r + 0.7152*g + 0.0722*b - ${MIDDLE})*9999,1);` +
  `--_surface:${surface('#f3f4f6')};--_paper:${surface('#ffffff')};` +
  `--_text:var(--tickwell-color,${onSurface('#191c22', '#f2f3f6')});` +
  `--_muted:var(--tickwell-muted-color,var(--tickwell-color,${onSurface('#565d6b', '#a9b0bd')}));` +
  `--_line:var(--tickwell-border-color,${onSurface('#d9dce2', '#414349')});` +
  `--_accent:var(--tickwell-accent,${onSurface('#3451d1', '#94a8ff')});` +
  `--_warning:var(--tickwell-warning,${onSurface('#9a4d00', '#f8bb57')});` +
  `--_critical:var(--tickwell-critical,${onSurface('#be1e2d', '#ff9494')})}` +
  // A main button's own text is light where the page's is dark, so it picks the other way round.
  `.root .primary{background:var(--tickwell-accent,${pick('currentColor', '#94a8ff', '#3451d1')})}}`;

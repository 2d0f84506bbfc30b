/**
 * Gives a calm banner its tints of the site's accent as plain colours. The style sheet would mix the
 * same ones, but html2canvas throws on a mixed colour, and most apps set an accent.
 */
export function accentTintRule(accent: string): string | undefined {
  // An accent that is unset, translucent or in another colour space is left to the style sheet.
  const channels = /^rgb\((.*)\)/.exec(accent)?.[1];
  if (!channels) return;
  const over = (paper: number[]): string =>
    `rgb(${channels.split(',').map((value, at) => +value * 0.09 + (paper[at] ?? 0) * 0.91)})`;
  return (
    '.root:not(.warning,.critical,.expired,.own){--_site-tone:initial;' +
    `--_light-wash:${over([255, 255, 255])};--_dark-wash:${over([36, 37, 40])};` +
    `--_edge:rgba(${channels},.21)}`
  );
}

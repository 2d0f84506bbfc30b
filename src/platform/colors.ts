/**
 * The relative luminance, from 0 to 1, of a colour as `getComputedStyle` gives it. A colour that is
 * mostly transparent has none.
 */
export function luminanceOf(color: string): number | undefined {
  const [, space = '', values = ''] = /^(\w+)\((?:[a-z][\w-]+)?(.*)/.exec(color) ?? [];
  const [first = 0, second = 0, third = 0, alpha = 1] =
    values.match(/[\d.e-]+/g)?.map(Number) ?? [];
  if (!space || alpha < 0.5) return;
  if (space.startsWith('ok')) return first ** 3;
  if (space[0] === 'l') return ((first + 16) / 116) ** 3;
  const linear = (value: number): number =>
    ((value / (space === 'color' ? 1 : 255) + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(first) + 0.7152 * linear(second) + 0.0722 * linear(third);
}

/** Black and white have the same contrast, 4.58 to 1, with a colour of this luminance. */
export const MIDDLE = 0.179;

import type { CountdownTimerSnapshot, View } from './view.js';

let blank: HTMLElement | undefined;

/** A sketch has no style sheet, so it carries the two rules that decide its size. */
function createBlank(): HTMLElement {
  const span = document.createElement('span');
  span.setAttribute('part', 'time');
  span.setAttribute('role', 'timer');
  span.translate = false;
  span.style.cssText = 'font-size:var(--tickwell-font-size);font-variant-numeric:tabular-nums';
  return span;
}

/** The `text` variant's time in one `<span>`, if there is nothing else to show or announce. */
export function sketchText(
  { text, urgency }: CountdownTimerSnapshot,
  view: View,
): Node | undefined {
  const { variant, known, controls, dismissForMs } = view.settings;
  const hasMore = controls || dismissForMs !== undefined || view.announcement;
  if (variant !== 'text' || !known || hasMore || urgency === 'expired') return;
  const span = (view.sketch ??= (blank ??= createBlank()).cloneNode());
  if (span.textContent !== text) span.textContent = text;
  return span;
}

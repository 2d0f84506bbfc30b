import type { ReactiveController } from 'lit';
import type { Host } from '../base/host.js';
import { whileWanted } from '../controllers/while-wanted.js';

// CSS alone cannot shrink the units: a container query would cost the timer its own width. So a row
// is left as it is unless it wraps, and then gets `data-tight` and the font size at which it fits.

/** With less than this for each unit, a row could not be read, and is better wrapped. */
const LEAST_UNIT_PX = 22;
/** A tight row's labels are set larger, and at this scale they have their usual size. */
const MOST_SCALE = 0.85;
const MOST_PASSES = 6;

/** The rows to fit before the next paint. They go through each step together, to share its layout. */
const due = new Set<HTMLElement>();

const boxOf = (row: HTMLElement): HTMLElement => row.parentElement as HTMLElement;

function loosen(row: HTMLElement): void {
  const box = boxOf(row);
  if (!box.hasAttribute('data-tight')) return;
  box.removeAttribute('data-tight');
  row.style.fontSize = '';
}

/** For a row that wraps, a width that is more than enough for it at full size. Otherwise 0. */
function widthWanted(row: HTMLElement): number {
  const units = [...row.querySelectorAll<HTMLElement>('.unit')];
  const wraps = units.some((unit) => unit.offsetTop > unit.offsetHeight / 2);
  if (!wraps || row.offsetWidth < units.length * LEAST_UNIT_PX) return 0;
  // A site may have stacked the units on purpose, through `::part(time)`.
  const { display, flexDirection } = getComputedStyle(row);
  if (display !== 'flex' || flexDirection !== 'row') return 0;
  return units.reduce((sum, unit) => sum + unit.offsetWidth * 1.5, 0);
}

function fitAll(): void {
  const rows = [...due];
  due.clear();
  rows.forEach(loosen);
  let tight = rows
    .map((row) => ({ row, box: boxOf(row), wanted: widthWanted(row), scale: MOST_SCALE }))
    .filter(({ wanted }) => wanted);
  for (const { box, wanted } of tight) {
    box.toggleAttribute('data-tight');
    // The box goes on asking for that width, so that it grows when there is room again.
    box.style.setProperty('--_wanted', `${wanted}px`);
  }
  // Borders and hinted letters do not shrink in step with the font, so one pass may not be enough.
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    for (const { row, scale } of tight) row.style.fontSize = `${scale}em`;
    tight = tight.filter((fit) => {
      const share = fit.box.offsetWidth / fit.row.offsetWidth;
      fit.scale *= share;
      return share < 1;
    });
  }
}

/** Keeps the units of `blocks`, `flip` and `digital` on one row. */
export const fitRowController = (
  host: Host,
  variantOf: () => string | undefined,
): ReactiveController =>
  whileWanted(
    host,
    () =>
      /blocks|flip|digital/.test(variantOf() ?? '') &&
      (host.renderRoot.querySelector<HTMLElement>('.time') ?? false),
    (row) => {
      // A simulated DOM has no layout.
      if (typeof ResizeObserver === 'undefined') return;
      // A change of size inside an observer's own call would raise an error event on the page.
      const fitSoon = (): void => {
        if (!due.size) requestAnimationFrame(fitAll);
        due.add(row);
      };
      const observer = new ResizeObserver(fitSoon);
      observer.observe(row);
      fitSoon();
      return () => {
        observer.disconnect();
        due.delete(row);
        loosen(row);
      };
    },
  );

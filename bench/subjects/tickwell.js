import { addRow } from './shared.js';

/** The same units and labels as `blocks` draws. */
const OWN_MARKUP = ['days', 'hours', 'minutes', 'seconds']
  .map((unit) => `<b data-timer="${unit}"></b> <small data-timer="${unit}-label"></small>`)
  .join(' ');

/** The page loads the script file, as a site would. */
export function mount(list, targets, onExpire, variant = 'text') {
  for (const target of targets) {
    const timer = document.createElement('countdown-timer');
    timer.setAttribute('variant', variant);
    timer.setAttribute('format', 'DD:HH:MM:SS');
    timer.setAttribute('target', new Date(target).toISOString());
    if (variant === 'custom') timer.innerHTML = OWN_MARKUP;
    if (onExpire) timer.addEventListener('timer-expire', () => onExpire(target));
    addRow(list).append(timer);
  }
  return () => list.replaceChildren();
}

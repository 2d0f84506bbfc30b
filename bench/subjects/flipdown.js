import css from 'flipdown/dist/flipdown.css';
import source from 'flipdown/dist/flipdown.js' with { type: 'text' };
import { addRow } from './shared.js';

// The package exports nothing: it is a script that declares a global.
document.head.append(
  Object.assign(document.createElement('style'), { textContent: css }),
  Object.assign(document.createElement('script'), { textContent: source }),
);

export function mount(list, targets) {
  const timers = targets.map((target, at) => {
    const box = Object.assign(addRow(addRow(list)), { id: `flip-${at}`, className: 'flipdown' });
    return new window.FlipDown(target / 1000, box.id).start();
  });
  return () => {
    for (const timer of timers) clearInterval(timer.countdown);
    list.replaceChildren();
  };
}

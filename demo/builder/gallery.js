import { make, shrinkToFit } from './dom.js';
import { showPreview } from './preview.js';
import { stateOf } from './state.js';
import { TEMPLATES } from './templates.js';
import { describeTimer } from './timer.js';

/** A template's running timer, as a picture. Its shadow root keeps a design's CSS from the page. */
function drawPicture({ settings, scene }) {
  const picture = make('div', { className: 'picture', inert: true });
  const timerBox = make('div', { className: 'timer' });
  const content = make('div', { className: 'content' }, timerBox);
  const styles = make('link', { rel: 'stylesheet', href: new URL('scenes.css', import.meta.url) });
  picture
    .attachShadow({ mode: 'open' })
    .append(styles, make('div', { className: `scene ${scene}` }, content));
  shrinkToFit(content);
  // A timer takes its light or dark from what is behind it, so the backdrop comes first.
  styles.addEventListener('load', () =>
    showPreview(timerBox, describeTimer(stateOf(settings)), false),
  );
  return picture;
}

/** Fills `list` with the templates. Each is a link to its settings, and a plain click calls `onChoose`. */
export function drawGallery(list, onChoose) {
  for (const template of TEMPLATES) {
    const { title, about, settings } = template;
    const link = make('a', { href: `?${new URLSearchParams(settings)}` }, title);
    link.addEventListener('click', (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      onChoose(settings);
    });
    list.append(make('li', {}, drawPicture(template), link, make('small', {}, about)));
  }
}

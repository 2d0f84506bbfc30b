import { findProblem, findWarning } from './checks.js';
import { createCodePanel } from './code-panel.js';
import { byId, shrinkToFit } from './dom.js';
import { FIELDS } from './fields.js';
import { createForm } from './form.js';
import { drawGallery } from './gallery.js';
import { showPreview } from './preview.js';
import { queryOf } from './state.js';
import { describeTimer } from './timer.js';

const form = createForm(byId('settings'));
const codePanel = createCodePanel();
const showsEnd = byId('ending').querySelector('input');
const gallery = byId('gallery');

/** The embed page's padding, and a little for a visitor whose font is taller. */
const FRAME_MARGIN = 24;

let saving;

function address() {
  const query = queryOf(form.read());
  for (const [name, value] of Object.entries(codePanel.read())) query.set(name, value);
  return `?${query}`;
}

/** Browsers limit how often a page may change its address, and a slider moves faster than that. */
function saveSoon() {
  clearTimeout(saving);
  saving = setTimeout(() => history.replaceState(null, '', address()), 150);
}

/** Measured at a desktop's width, whatever the screen. A narrower frame shrinks its timer. */
function frameHeight(preview) {
  preview.style.width = '1100px';
  const pixels = Math.ceil((preview.offsetHeight + FRAME_MARGIN) / 10) * 10;
  preview.style.width = '';
  return pixels;
}

async function update() {
  const state = form.read();
  const preview = byId('preview');
  const hasEnd = 'end' in state || 'expired' in state;
  byId('ending').hidden = !hasEnd;
  byId('stage').dataset.theme = state.theme ?? 'auto';

  let problem = findProblem(state);
  let shown;
  if (problem) {
    preview.replaceChildren();
  } else {
    const timer = describeTimer(state);
    // The running timer is always drawn, since it is the one to check and to measure.
    problem = await showPreview(preview, timer, false);
    if (!problem) shown = { timer, height: frameHeight(preview) };
    if (shown && hasEnd && showsEnd.checked) await showPreview(preview, timer, true);
  }
  byId('problem').textContent = problem ?? '';
  byId('warning').textContent = (shown && findWarning(state)) ?? '';
  codePanel.show(shown);
}

function load(settings) {
  clearTimeout(saving);
  const refused = form.load(settings);
  byId('link-problem').hidden = !refused.length;
  byId('link-problem').textContent =
    `This link has settings that could not be read, so check them: ${refused.join(', ')}.`;
  return update();
}

/** An address with settings opens on them, and any other on the gallery. */
function followAddress() {
  const settings = Object.fromEntries(new URLSearchParams(location.search));
  gallery.open = !FIELDS.some(({ name }) => name in settings);
  codePanel.load(settings);
  return load(settings);
}

/** Back returns to the gallery, or to the settings that the template replaced. */
function chooseTemplate(settings) {
  showsEnd.checked = false;
  load(settings);
  history.pushState(null, '', address());
  gallery.open = false;
  byId('preview-title').focus({ preventScroll: true });
  byId('settings').scrollTop = 0;
  gallery.scrollIntoView();
}

gallery.addEventListener('toggle', () => {
  const list = byId('templates');
  if (gallery.open && !list.children.length) drawGallery(list, chooseTemplate);
});
byId('settings').addEventListener('input', () => {
  saveSoon();
  update();
});
byId('formats').addEventListener('input', saveSoon);
byId('prefix').addEventListener('input', saveSoon);
showsEnd.addEventListener('input', update);
addEventListener('popstate', followAddress);
shrinkToFit(byId('preview'));
await followAddress();

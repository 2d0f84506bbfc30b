// The "Your code" card: the kind of code, the code, where its files are, and Copy.
import { byId, segments } from './dom.js';
import { FORMATS } from './formats.js';
import { localHostOf, OWN_FILES, readFolder } from './hosting.js';
import { compact } from './timer.js';
import { lines } from './writing.js';

/** Kept out of the address: a link must not choose whose script goes into someone's site. */
const FILES_KEY = 'tickwell-builder:files';

const DESIGN_HINT = 'Change its words in the code.';
const WAITING_HINT = 'Unlike the preview, it shows only at the times set in “When it shows”.';
const sentences = (...all) => all.filter(Boolean).join(' ');

function withStorage(use) {
  try {
    return use(localStorage);
  } catch {
    // Where storage is blocked, the address of the files is typed again next time.
  }
}

export function createCodePanel() {
  const files = byId('files');
  const prefixed = byId('prefix').querySelector('input');
  /** The timer and its frame's height, or nothing while the settings are wrong. */
  let shown;
  let localHost;

  const format = () => byId('formats').querySelector(':checked').value;

  function draw() {
    const { label, write, hint, hosted, lacks } = FORMATS[format()];
    const timer = shown?.timer;
    const folder = readFolder(files.value.trim() || OWN_FILES);
    const unavailable = timer && lacks?.(timer);
    const obstacle =
      (!timer && 'The code appears once the settings are right.') ||
      unavailable ||
      (hosted && !folder && 'Give the full address of your files, starting with https://.');
    localHost = !obstacle && hosted && localHostOf(folder);

    const code = obstacle
      ? ''
      : write(timer, {
          files: folder,
          height: shown.height,
          prefix: prefixed.checked && 'tickwell',
        });
    const note = `<!-- This loads from ${localHost}, which visitors cannot reach. Host the files, and change the address. -->`;
    byId('code').textContent = lines(localHost && code.startsWith('<') && note, code);
    byId('hint').textContent =
      obstacle || sentences(hint(timer), timer.design && DESIGN_HINT, timer.waits && WAITING_HINT);
    byId('local').textContent = localHost
      ? `This code points at ${localHost}, so it will not work for your visitors. Upload the files, and give their address below.`
      : '';
    byId('code').parentElement.hidden = byId('copy').disabled = !!obstacle;
    byId('copy').textContent = `Copy ${format() === 'link' ? 'link' : `${label} code`}`;
    byId('hosting').hidden = !hosted || !!unavailable;
    byId('prefix').hidden = format() !== 'script';
    byId('copied').textContent = '';
  }

  async function copy() {
    try {
      await navigator.clipboard.writeText(byId('code').textContent);
      byId('copied').textContent = localHost ? `Copied, but it points at ${localHost}` : 'Copied';
    } catch {
      // A page that is not secure has no clipboard.
      getSelection().selectAllChildren(byId('code'));
      byId('code').scrollIntoView({ block: 'nearest' });
      byId('copied').textContent = 'Selected. Copy it with your keyboard or menu.';
    }
  }

  const labels = Object.entries(FORMATS).map(([name, { label }]) => [name, label]);
  byId('formats').append(...segments('code', Object.fromEntries(labels), 'script'));
  byId('formats').addEventListener('input', draw);
  prefixed.addEventListener('input', draw);
  files.placeholder = OWN_FILES;
  files.value = withStorage((storage) => storage.getItem(FILES_KEY)) ?? '';
  files.addEventListener('input', () => {
    withStorage((storage) => storage.setItem(FILES_KEY, files.value));
    draw();
  });
  byId('copy').addEventListener('click', copy);

  return {
    /** The choices that go into the page's address. */
    read: () =>
      compact({ code: format() !== 'script' && format(), prefix: prefixed.checked && 'on' }),
    /** An unknown `code` chooses the Script code. */
    load({ code, prefix }) {
      const known = Object.hasOwn(FORMATS, code) ? code : 'script';
      byId('formats').querySelector(`[value="${known}"]`).checked = true;
      prefixed.checked = prefix === 'on';
    },
    show(next) {
      shown = next;
      draw();
    },
  };
}

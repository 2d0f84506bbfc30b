import { make } from './dom.js';
import { OWN_FILES } from './hosting.js';
import { hasPack } from './writing.js';

const packs = new Set();

function loadPack(lang) {
  if (!hasPack(lang) || packs.has(lang)) return;
  packs.add(lang);
  document.head.append(make('script', { src: `${OWN_FILES}locales/${lang}.min.js` }));
}

/** The timer's attributes, less those that would act on the builder's own page or storage. */
function harmless({ type, attributes }, atEnd) {
  const shown = { ...attributes, persist: undefined };
  // A history needs a key. No run is stored under it unless the preview is started.
  if (shown.history) shown.persist = 'tickwell-builder-preview';
  // Without its action a `redirect-url` goes nowhere, and the element still checks it.
  if (shown['expire-action'] !== 'hide') delete shown['expire-action'];
  if (type === 'trial') Object.assign(shown, { 'account-id': 'builder', 'dismiss-for': '0' });
  if (type === 'bar') Object.assign(shown, { position: 'inline', 'dismiss-for': '0' });
  if (atEnd) {
    const over = {
      target: '2000-01-01',
      duration: undefined,
      repeat: undefined,
      except: undefined,
    };
    Object.assign(shown, over, { 'restart-after': undefined });
  }
  return Object.entries(shown).filter(([, value]) => value);
}

/** Shows a timer in `box`. Resolves, once it is drawn, to what it says is wrong with its settings. */
export async function showPreview(box, timer, atEnd) {
  loadPack(timer.attributes.lang);
  const element = make(
    timer.tag,
    {},
    timer.message,
    timer.button && make('a', { slot: 'action', href: timer.button.href }, timer.button.text),
    timer.expired && make('span', { slot: 'expired' }, timer.expired),
  );
  if (timer.design) {
    // This is the demo's own markup. A link can only name a design.
    Object.assign(element, { className: timer.design.className, innerHTML: timer.design.markup });
  }
  for (const [name, value] of harmless(timer, atEnd)) {
    element.setAttribute(name, value === true ? '' : value);
  }
  for (const [name, value] of Object.entries(timer.styles)) element.style.setProperty(name, value);

  let problem;
  element.addEventListener('timer-error', ({ detail }) => (problem = detail.message));
  // The buttons of the banner and the bar are there to be looked at.
  element.querySelector('a')?.addEventListener('click', (event) => event.preventDefault());
  element.addEventListener('trial-upgrade', (event) => event.preventDefault());

  const heading = make('p', { className: 'heading' }, timer.heading);
  box.style.textAlign = timer.look.align ?? '';
  box.replaceChildren(heading, element);
  if (timer.design) box.append(make('style', {}, timer.design.css));
  await element.updateComplete;
  if (timer.waits && !problem) {
    // The element has checked them. Now they go, or there might be nothing to look at.
    element.removeAttribute('show-from');
    element.removeAttribute('show-within');
    await element.updateComplete;
  }
  heading.hidden = !timer.heading || (timer.headingEnds && element.snapshot.urgency === 'expired');
  return problem;
}

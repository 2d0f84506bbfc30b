import type { ErrorDetail } from '../elements/base/events.js';
import { loadLanguagePack } from './language-pack.js';
import { carryOver } from './persist.js';
import { readSettings, type EmbedSettings } from './settings.js';

function textElement(tag: string, text: string, properties?: Partial<HTMLElement>): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent: text, dir: 'auto' }, properties);
}

/** Fills `main` with the timer that the query describes, or with what is wrong with the query. */
export function showEmbed(main: HTMLElement, search: string): void {
  const showProblem = ({ message }: { message: string }): void => {
    const text = `This timer cannot start. ${message}`;
    main.replaceChildren(textElement('p', text, { className: 'problem', lang: 'en' }));
  };
  main.addEventListener('timer-error', (event) =>
    showProblem((event as CustomEvent<ErrorDetail>).detail),
  );
  shrinkToFit(main);
  try {
    show(main, readSettings(search));
  } catch (error) {
    showProblem(error as Error);
  }
}

/** A frame cannot grow, so what is too large for it is scaled down rather than cut off. */
function shrinkToFit(main: HTMLElement): void {
  const observer = new ResizeObserver(() => {
    const { offsetWidth, offsetHeight } = document.body;
    const scale = Math.min(1, offsetWidth / main.offsetWidth, offsetHeight / main.offsetHeight);
    main.style.setProperty('scale', String(scale));
  });
  observer.observe(main);
  observer.observe(document.body);
}

function show(main: HTMLElement, settings: EmbedSettings): void {
  const { type, attributes, theme, locale, heading, expired, ignored } = settings;
  if (ignored.length) console.warn(`[tickwell] The embed page ignores: ${ignored.join(', ')}.`);

  document.documentElement.lang = locale;
  document.documentElement.dataset.hostScheme = settings.hostScheme;
  if (/^(ar|fa|he|ur)\b/.test(locale)) document.dir = 'rtl';
  loadLanguagePack(locale);

  main.dataset.theme = theme;
  for (const [name, value] of settings.styles) document.body.style.setProperty(name, value);

  if (settings.persist) carryOver(settings.persist);
  const timer = document.createElement(`${type}-timer`);
  for (const [name, value] of attributes) timer.setAttribute(name, value);
  timer.setAttribute('theme', theme);
  if (expired) timer.append(textElement('p', expired, { slot: 'expired' }));
  main.replaceChildren(timer);

  if (!heading) return;
  const title = textElement('h1', (document.title = heading));
  timer.before(title);
  // "Sale ends in" must not outlast its timer.
  const givesWay = expired || /hide/i.test(attributes.get('expire-action') ?? '');
  if (type !== 'countdown' || !givesWay) return;
  const follow = (event: Event): void => {
    const { snapshot } = event.target as HTMLElementTagNameMap['countdown-timer'];
    title.hidden = snapshot.urgency === 'expired';
  };
  for (const name of ['expire', 'urgency', 'start', 'reset', 'tick']) {
    timer.addEventListener(`timer-${name}`, follow);
  }
}

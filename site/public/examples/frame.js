// Fits a live example to the manual's page around it: its colours, its height and its links.
{
  const root = document.documentElement;
  const manual = parent.document.documentElement;

  const followTheme = () => root.classList.toggle('dark', manual.classList.contains('dark'));
  followTheme();
  if (frameElement) {
    new MutationObserver(followTheme).observe(manual, { attributeFilter: ['class'] });
  }

  const note = Object.assign(document.createElement('p'), { className: 'note', role: 'status' });
  const NOTHING = 'This example shows nothing at the moment.';

  // An example's links lead to pages of the reader's own site.
  addEventListener('click', (event) => {
    const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
    if (!link) return;
    event.preventDefault();
    note.textContent = `On your site, this goes to ${link.pathname}.`;
  });

  addEventListener('load', () => {
    const { body } = document;
    const main = document.querySelector('main');
    body.append(note);
    const fit = () => {
      if (!main.offsetHeight) note.textContent = NOTHING;
      else if (note.textContent === NOTHING) note.textContent = '';
      // A frame that grew with a docked banner would have the banner lay the page out again.
      const height = root.classList.contains('whole-page') ? 300 : body.offsetHeight;
      frameElement?.style.setProperty('height', `${height}px`);
    };
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    observer.observe(body);
    observer.observe(main);
  });
}

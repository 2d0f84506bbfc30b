// The navigation bar of every demo page. It takes the place of its own tag, which comes first in the
// body: <script src="nav.js"></script>. Its styles are in site.css.
{
  const PAGES = {
    'builder.html': 'Builder',
    'own-markup.html': 'Own markup',
    'saas.html': 'SaaS trial',
    'gym.html': 'Gym',
    'pomodoro.html': 'Pomodoro',
    '25-5-clock.html': '25 + 5 clock',
  };
  // Some hosts serve a page without its ".html".
  const nameOf = (path) => path.replace(/.*\/|\.html$/g, '') || 'index';

  const link = (href, textContent) => {
    const anchor = Object.assign(document.createElement('a'), { href, textContent });
    if (nameOf(href) === nameOf(location.pathname)) anchor.setAttribute('aria-current', 'page');
    return anchor;
  };

  const nav = document.createElement('nav');
  nav.setAttribute('aria-label', 'Demos and manual');
  nav.append(...Object.entries(PAGES).map(([href, text]) => link(href, text)));
  nav.append(
    Object.assign(document.createElement('a'), { href: '../docs/', textContent: 'Manual' }),
  );

  const header = document.createElement('header');
  header.className = 'site-header wrap';
  header.append(Object.assign(link('index.html', 'Tickwell'), { className: 'brand' }), nav);
  document.currentScript.replaceWith(header);
}

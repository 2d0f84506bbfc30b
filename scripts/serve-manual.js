// Serves the manual beside the demos, which link to it.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import sirv from 'sirv';
import { ROOT } from './serve.js';

export const BUILT_SITE = join(ROOT, 'site/dist');

/** The path that the site was built for, such as `/`, or `undefined` if it has not been built. */
export function builtBase() {
  const front = join(BUILT_SITE, 'index.html');
  if (existsSync(front)) return /href="([^"]*)logo\.svg"/.exec(readFileSync(front, 'utf8'))[1];
}

const builtFiles = sirv(BUILT_SITE, { dev: true });

/** Serves the built site under its path, as a static host would. */
export function serveBuiltSite(request, response, next) {
  const base = builtBase();
  if (!base || !request.url.startsWith(base)) return next();
  request.url = request.url.slice(base.length - 1);
  builtFiles(request, response, next);
}

/** Serves `/docs/`: the built site if there is one for this path, or else the Markdown as text. */
export function serveManual(request, response, next) {
  if (builtBase() === '/') return serveBuiltSite(request, response, next);
  const pages = readdirSync(join(ROOT, 'docs')).filter((file) => file.endsWith('.md'));
  const page = pages.find((file) => request.url === `/docs/${file}`);
  const send = (type, body) =>
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  if (page) return send('text/plain', readFileSync(join(ROOT, 'docs', page)));
  if (!/^\/docs\/?$/.test(request.url)) return next();
  send(
    'text/html',
    `<!doctype html><html lang="en"><title>Tickwell's manual</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="/demo/site.css">
    <main class="wrap">
      <p><a href="/demo/">Demos</a></p>
      <h1>Manual</h1>
      <p>These are the manual's pages as plain text. For live examples and search, run
        <code>npm run build:site</code> and reload.</p>
      <ul>${pages.map((file) => `<li><a href="/docs/${file}">${file}</a></li>`).join('')}</ul>
    </main></html>`,
  );
}

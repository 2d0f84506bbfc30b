// The little that this example needs of a web framework. Use your own in its place.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';

const LARGEST_BODY_BYTES = 1_000_000;
const TYPES = { html: 'text/html', css: 'text/css', js: 'text/javascript' };

export const reply = (type, body, status = 200) => ({
  status,
  headers: { 'content-type': `${type}; charset=utf-8` },
  body,
});
export const json = (value, status) => reply('application/json', JSON.stringify(value), status);
export const file = async (url) => reply(TYPES[url.pathname.split('.').pop()], await readFile(url));
export const redirect = (location, headers) => ({ status: 303, headers: { location, ...headers } });

/** Listens on this machine only, and gives the address. */
export async function listen(server, port) {
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** Makes a request listener of routes such as `{ 'GET /': (request) => json({}) }`. */
export function router(routes) {
  async function answer(request) {
    const { pathname: path, searchParams: query } = new URL(request.url, 'http://localhost');
    const handle = routes[`${request.method} ${path}`];
    if (!handle) return json({ error: 'There is no such page.' }, 404);

    const chunks = [];
    let size = 0;
    for await (const chunk of request) {
      size += chunk.length;
      if (size <= LARGEST_BODY_BYTES) chunks.push(chunk);
    }
    if (size > LARGEST_BODY_BYTES) return json({ error: 'The request is too large.' }, 413);
    // A webhook's signature is of the exact bytes, so the body is kept as it came.
    const body = Buffer.concat(chunks);
    const form = new URLSearchParams(String(body));
    return handle({ path, query, headers: request.headers, body, form });
  }

  return async (request, response) => {
    const { status, headers, body } = await answer(request).catch((error) => {
      console.error(error);
      return json({ error: 'Something went wrong.' }, 500);
    });
    response.writeHead(status, { 'cache-control': 'no-store', ...headers }).end(body);
  };
}

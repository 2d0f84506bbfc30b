import { serveManual } from './serve-manual.js';
import { serve } from './serve.js';

const { url } = await serve({
  folders: ['demo', 'dist'],
  port: Number(process.env.PORT ?? 8080),
  handle(request, response, next) {
    if (request.url === '/' || request.url === '/demo') {
      response.writeHead(302, { location: '/demo/' }).end();
    } else if (/^\/(demo|dist)\//.test(request.url)) next();
    else serveManual(request, response, next);
  },
});
console.log(`The Tickwell demo is at ${url}/demo/`);

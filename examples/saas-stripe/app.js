// The routes of Jotter, a small notes app with a 14-day trial.
import { randomUUID } from 'node:crypto';
import { getClock } from 'tickwell/core';
import { file, json, redirect, router } from './http.js';

const page = (name) => file(new URL(`public/${name}`, import.meta.url));
const sessionOf = ({ headers }) => /\bjotter=([\w-]+)/.exec(headers.cookie)?.[1];
const cookie = (value) => ({ 'set-cookie': `jotter=${value}; Path=/; HttpOnly; SameSite=Lax` });

export function createApp(billing) {
  // These stand for your database. Accounts go by email address, and sessions by their cookie.
  const accounts = new Map();
  const sessions = new Map();

  const signedIn = (handle) => (request) => {
    const account = sessions.get(sessionOf(request));
    if (account) return handle(account, request);
    return request.path.startsWith('/api/')
      ? json({ error: 'Sign in first.' }, 401)
      : redirect('/sign-in');
  };

  /** The overlay is only UI. This is what keeps an account out once its trial has ended. */
  const withAccess = (handle) =>
    signedIn((account, request) =>
      billing.hasAccess(account.customerId)
        ? handle(account, request)
        : json({ error: 'Choose a plan to carry on.' }, 402),
    );

  return router({
    // The endpoint that Tickwell asks. `now` lets it correct a device whose clock is wrong.
    'GET /api/trial': signedIn(({ customerId }) =>
      json({ ...billing.factsOf(customerId), now: getClock().now() }),
    ),

    'POST /webhooks/stripe': async ({ body, headers }) =>
      (await billing.receive(body, headers['stripe-signature']))
        ? json({ received: true })
        : json({ error: 'The signature does not match.' }, 400),

    'POST /billing': signedIn(async ({ customerId }) => redirect(await billing.urlFor(customerId))),

    // The product itself.
    'GET /api/notes': withAccess(({ notes }) => json(notes)),
    'POST /api/notes': withAccess(({ notes }, { form }) => {
      const text = form.get('text')?.trim();
      if (!text) return json({ error: 'A note needs some text.' }, 400);
      notes.unshift(text);
      return json(notes);
    }),

    // There is no password: put your own sign-in here.
    'POST /sign-in': async ({ form }) => {
      const email = form.get('email')?.trim().toLowerCase();
      if (!email) return redirect('/sign-in');
      if (!accounts.has(email)) {
        const notes = ['Book the venue for the launch', 'Send the draft to the printers'];
        accounts.set(email, { customerId: await billing.startTrial(email), notes });
      }
      const session = randomUUID();
      sessions.set(session, accounts.get(email));
      return redirect('/', cookie(session));
    },
    'GET /sign-out': (request) => {
      sessions.delete(sessionOf(request));
      return redirect('/sign-in', cookie('; Max-Age=0'));
    },

    'GET /': signedIn(() => page('notes.html')),
    'GET /account': signedIn(() => page('account.html')),
    'GET /sign-in': () => page('sign-in.html'),
    'GET /trial.js': () => page('trial.js'),
    'GET /notes.js': () => page('notes.js'),
    'GET /account.js': () => page('account.js'),
    'GET /style.css': () => page('style.css'),
    'GET /trial.min.js': () => file(new URL(import.meta.resolve('tickwell/dist/trial.min.js'))),
  });
}

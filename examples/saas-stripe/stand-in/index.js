// A local stand-in for Stripe: the six API calls that the app makes, and pages in place of Checkout
// and the customer portal. It takes no money. With a real key nothing in this folder is loaded.
import { createServer } from 'node:http';
import Stripe from 'stripe';
import { API_VERSION } from '../billing.js';
import { file, json, listen, redirect, reply, router } from '../http.js';
import { createSubscriptions, newId } from './subscriptions.js';

const page = (title, text, buttons) =>
  reply(
    'text/html',
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title>
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,"><link rel="stylesheet" href="/style.css">
    <main class="narrow"><p class="notice">This is a local stand-in for Stripe. It takes no money.</p>
    <form class="card" method="post"><h1>${title}</h1><p>${text}</p>${buttons}</form></main></html>`,
  );

/** Starts the stand-in for the app at `appUrl`, and gives the settings that `createBilling` needs. */
export async function startStandIn(appUrl) {
  const server = createServer();
  const url = await listen(server, 0);
  const webhookSecret = newId('whsec');
  const subscriptions = createSubscriptions(`${appUrl}/webhooks/stripe`, webhookSecret);
  const newestOf = (customer) => subscriptions.all.find((one) => one.customer === customer);

  /** What the app sent to open each Checkout or portal session. */
  const sessions = new Map();
  const openSession =
    (path) =>
    ({ form }) => {
      const id = newId('session');
      sessions.set(id, Object.fromEntries(form));
      return json({ id, url: `${url}${path}?session=${id}` });
    };
  const inSession =
    (handle) =>
    ({ query, form }) => {
      const session = sessions.get(query.get('session'));
      return session ? handle(session, form) : json({ error: 'There is no such session.' }, 404);
    };

  const routes = {
    'POST /v1/customers': () => json({ id: newId('cus'), object: 'customer' }),
    'POST /v1/subscriptions': async ({ form }) => {
      const days = +form.get('trial_period_days');
      const trial = await subscriptions.startTrial(form.get('customer'), days);
      routes[`DELETE /v1/subscriptions/${trial.id}`] = async () => {
        await subscriptions.cancel(trial);
        return json(trial);
      };
      return json(trial);
    },
    'GET /v1/subscriptions': ({ query }) => {
      const own = subscriptions.all.filter(({ customer }) => customer === query.get('customer'));
      const from = own.findIndex(({ id }) => id === query.get('starting_after')) + 1;
      const to = from + Number(query.get('limit') ?? 10);
      return json({ object: 'list', data: own.slice(from, to), has_more: to < own.length });
    },
    'POST /v1/checkout/sessions': openSession('/checkout'),
    'POST /v1/billing_portal/sessions': openSession('/portal'),

    'GET /checkout': inSession(({ customer }) => {
      const skips = `<h2>Or skip ahead in the trial</h2>
        <button class="quiet" name="left" value="18000">Go to its last day</button>
        <button class="quiet" name="left" value="0">End it now</button>`;
      return page(
        'Subscribe to Jotter',
        '$12 a month. The app hears of your payment 10 seconds late, as it may in real life.',
        `<button id="pay">Pay $12</button>${newestOf(customer).status === 'trialing' ? skips : ''}`,
      );
    }),
    'POST /checkout': inSession(async ({ customer, success_url }, form) => {
      if (form.has('left')) {
        await subscriptions.setTimeLeft(newestOf(customer), +form.get('left'));
        return redirect(appUrl);
      }
      subscriptions.pay(customer);
      return redirect(success_url);
    }),

    'GET /portal': inSession(() =>
      page('Your subscription', 'Jotter, $12 a month.', '<button id="cancel">Cancel now</button>'),
    ),
    'POST /portal': inSession(async ({ customer, return_url }) => {
      await subscriptions.cancel(newestOf(customer));
      return redirect(return_url);
    }),
    'GET /style.css': () => file(new URL('../public/style.css', import.meta.url)),
  };
  server.on('request', router(routes));

  const { hostname: host, port } = new URL(url);
  const stripe = new Stripe('sk_test_stand_in', {
    apiVersion: API_VERSION,
    host,
    port,
    protocol: 'http',
    telemetry: false,
  });
  return { stripe, webhookSecret, priceId: 'price_stand_in', server, subscriptions };
}

// Starts the app. With no STRIPE_SECRET_KEY, a local stand-in plays the part of Stripe.
import { createServer } from 'node:http';
import Stripe from 'stripe';
import { createApp } from './app.js';
import { API_VERSION, createBilling } from './billing.js';
import { listen } from './http.js';

const {
  PORT = 4242,
  APP_URL,
  STRIPE_SECRET_KEY,
  STRIPE_WEBHOOK_SECRET,
  STRIPE_PRICE_ID,
} = process.env;

const server = createServer();
const localUrl = await listen(server, PORT);
const appUrl = APP_URL ?? localUrl;

if (STRIPE_SECRET_KEY && !(STRIPE_WEBHOOK_SECRET && STRIPE_PRICE_ID)) {
  throw new Error('With STRIPE_SECRET_KEY, set STRIPE_WEBHOOK_SECRET and STRIPE_PRICE_ID too.');
}
const settings = STRIPE_SECRET_KEY
  ? {
      stripe: new Stripe(STRIPE_SECRET_KEY, { apiVersion: API_VERSION }),
      webhookSecret: STRIPE_WEBHOOK_SECRET,
      priceId: STRIPE_PRICE_ID,
    }
  : await import('./stand-in/index.js').then(({ startStandIn }) => startStandIn(localUrl));

server.on('request', createApp(createBilling({ ...settings, appUrl })));
console.log(`Open ${appUrl}${STRIPE_SECRET_KEY ? '' : ' (Stripe is a local stand-in)'}`);

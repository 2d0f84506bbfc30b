import { expect } from '@open-wc/testing';
import { settle } from '../../support/elements.js';
import { click, DAY, openDialogs, partOf, useTrial } from '../../support/trial.js';

/** Lets promises run their course, which is much quicker than a timeout. */
async function flush() {
  for (let turn = 0; turn < 40; turn++) await null;
}

/** A reply with a status and headers, and no stream, so that no real time passes in reading it. */
const response = (status, body, headers) => ({
  ok: status < 300,
  status,
  headers: new Headers(headers),
  json: async () => body,
});

describe('blocking with an endpoint', () => {
  const { clock, start, errors, events } = useTrial();
  const ended = () => ({ plan: 'trial', trialEndDate: '2027-03-01' });

  /** Starts with `backend.reply` as the endpoint. `backend.times` has the second of each request. */
  async function connect(reply, options) {
    const startedAt = clock.now();
    const backend = { reply, times: [] };
    const endpoint = () => (backend.times.push((clock.now() - startedAt) / 1000), backend.reply());
    backend.trial = await start(null, { endpoint, ...options });
    return backend;
  }
  async function wait(seconds) {
    for (let second = 0; second < seconds; second++) {
      clock.advance('1s');
      await flush();
    }
  }

  it('shows the listed replies as they should be, and tells of doubt once', async () => {
    const text = await (await fetch('/test/cases/replies.json')).text();
    const cases = JSON.parse(
      text.replaceAll('PAST', '2027-03-01').replaceAll('AHEAD', '2027-04-09'),
    );
    for (const { from, reply, code = 200, shows, error = false } of cases) {
      errors.length = 0;
      const { trial } = await connect(() => response(code, reply));
      await trial.refresh();
      await settle();
      const shown = openDialogs().length ? 'overlay' : partOf('banner', 'base') && 'banner';
      expect([shown ?? 'nothing', errors.length], from).to.eql([shows, +error]);
      if (error) expect(errors[0].message).to.match(/(status|trialEndDate).*mapResponse/);
    }
  });

  it('reads a mock reply that has only json(), unless it says that it failed', async () => {
    for (const [more, status, error] of [
      [{}, 'expired'],
      [{ status: 200 }, 'expired'],
      [{ status: 401 }, 'inactive', 'answered 401'],
      [{ ok: false }, 'inactive', 'answered with an error'],
      [{ ok: false, status: 0 }, 'inactive', 'redirected'],
    ]) {
      errors.length = 0;
      const { trial } = await connect(() => ({ json: async () => ended(), ...more }));
      await trial.refresh();
      expect([trial.snapshot.status, errors[0]?.message]).to.eql([
        status,
        error && `endpoint: "function" ${error}.`,
      ]);
    }
  });

  for (const [name, reply] of [
    ['answers', ended],
    ['is down', () => response(503)],
  ]) {
    it(`asks often for a minute and then seldom, while the server ${name}`, async () => {
      const backend = await connect(ended);
      backend.reply = reply;
      await wait(600);
      const { times } = backend;
      const early = times.filter((time) => time <= 60);
      expect(Math.max(...early.map((time, at) => times[at + 1] - time))).to.be.below(15);
      expect(times.length).to.be.within(12, 25);
      expect(events.map(({ type }) => type)).to.eql(['status', 'show']);
      expect(openDialogs()).to.eql(['ended']);
    });
  }

  it('lifts the overlay when a late webhook has come, and then stops asking', async () => {
    const backend = await connect(ended);
    await wait(10);
    backend.reply = () => ({ paid: true });
    await wait(5);
    expect(openDialogs()).to.eql([]);
    expect(clock.pending).to.be.false;
  });

  it('does not ask while the page is hidden', async () => {
    const { times } = await connect(ended);
    clock.setHidden(true);
    await wait(120);
    expect(times).to.eql([0]);
  });

  for (const after of ['90', 'Thu, 01 Apr 2027 12:01:34 GMT']) {
    it(`keeps to Retry-After: ${after}, even when the tab comes back`, async () => {
      const backend = await connect(ended);
      backend.reply = () => response(429, null, { 'retry-after': after });
      await wait(30);
      document.dispatchEvent(new Event('visibilitychange'));
      await wait(66);
      expect([backend.times, openDialogs()]).to.eql([[0, 4, 94], ['ended']]);
    });
  }

  it('takes a 401 that an HTTP client throws for a sign-out', async () => {
    const backend = await connect(ended);
    backend.reply = () => Promise.reject({ response: { status: 401 } });
    await wait(4);
    expect(openDialogs()).to.eql([]);
  });

  it('asks before it covers a page that Back has restored', async () => {
    const backend = await connect(ended);
    backend.reply = () => new Promise(() => {});
    dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }));
    await flush();
    expect(openDialogs()).to.eql([]);
  });

  it('leaves the clock alone under syncClock: false', async () => {
    const reply = () => ({ trialEndDate: '2027-04-09T12:00Z', now: '2027-04-05T12:00:00.5Z' });
    const { trial } = await connect(reply, { syncClock: false });
    expect(trial.snapshot.daysRemaining).to.equal(8);
    trial.update({ syncClock: true });
    await trial.refresh();
    expect(trial.snapshot.daysRemaining).to.equal(4);
  });

  for (const moment of ['banner', 'widget', 'welcome', 'prompt']) {
    it(`does not cover a checkout that the ${moment} opened, until that closes`, async () => {
      let close;
      const onUpgrade = () => new Promise((resolve) => (close = resolve));
      const trial = await start(5000, { [moment]: true, onUpgrade });
      if (moment === 'prompt') trial.triggerBlockedFeature('csv');
      click(partOf(moment, 'upgrade'));
      await wait(10);
      expect([trial.snapshot.status, openDialogs()]).to.eql(['expired', []]);
      close();
      await flush();
      expect(openDialogs()).to.eql(['ended']);
    });
  }

  for (const [name, options] of [
    ['dates', { trialEndDate: '2027-03-01' }],
    ['an endpoint', { endpoint: ended }],
  ]) {
    it(`does not cover a checkout when init() is called again with ${name}`, async () => {
      let close;
      const onUpgrade = () => new Promise((resolve) => (close = resolve));
      await start(null, { ...options, onUpgrade });
      click(partOf('ended', 'upgrade'));
      (await start(null, options)).destroy();
      await start(null, options);
      await wait(10);
      expect(openDialogs()).to.eql([]);
      close();
      await flush();
      expect(openDialogs()).to.eql(['ended']);
    });
  }

  // The model is a backend that may change at any time, and requests that end in any order.
  it('blocks exactly while the newest evidence says "ended and not paid"', async () => {
    let seed = 2027;
    const pick = (list) => list[((seed = (seed * 48271) % 2147483647) >> 4) % list.length];
    let blockedSteps = 0;
    let navigations = 0;
    // A checkout outlives the `init()` that opened it, so one run's are open in the next.
    const checkouts = [];

    for (let run = 0; run < 40; run++) {
      const steps = [];
      let pending = [];
      /** The newest answer heard, unless the user has left since. */
      let known;
      /** Nothing has given the user a chance to pay since that answer. */
      let isCurrent = false;
      let isAllowed = false;
      const trial = await start(null, {
        endpoint: ({ signal }) => new Promise((answer) => pending.push({ signal, answer })),
        allowPaths: () => isAllowed,
        onUpgrade: () => new Promise((close) => checkouts.push(close)),
      });
      const isDue = () =>
        !!known && !known.paid && known.end <= clock.now() && !isAllowed && !checkouts.length;

      /** Ends one request. One that a newer request has overtaken is no evidence. */
      const reply = (body, learn, request = pick(pending)) => {
        pending = pending.filter((other) => other !== request);
        request?.answer(body);
        if (request && !request.signal.aborted) learn?.();
      };
      const answer = (paid, end, request) => {
        const body = { status: paid ? 'active' : 'trial', trial_end: end };
        reply(body, () => ([known, isCurrent] = [{ paid, end }, true]), request);
      };
      const actions = {
        ended: () => answer(false, clock.now() - DAY),
        ending: () => answer(false, clock.now() + 20_000),
        paid: () => answer(true, clock.now() - DAY),
        doubt: () => reply({ status: 'comped', trial_end: 1.7e9 }, () => (known = undefined)),
        signedOut: () => reply(response(pick([401, 403, 404])), () => (known = undefined)),
        outage: () => reply(response(pick([429, 500, 503]))),
        refresh: () => void trial.refresh(),
        online: () => dispatchEvent(new Event('online')),
        pass: () => clock.advance(pick([1000, 5000, 30_000])),
        setClock: () => clock.set(clock.now() + pick([-2, 2]) * DAY),
        checkout() {
          const link = partOf(openDialogs()[0] ?? 'banner', 'upgrade');
          if (link) click(link);
        },
        closeCheckout: () => checkouts.pop()?.(),
        navigate() {
          // WebKit allows a page 100 changes of history in 10 seconds.
          if (!window.navigation && ++navigations > 70) return;
          isAllowed = !isAllowed;
          history.replaceState(null, '', `?page=${run}-${steps.length}`);
          clock.advance(300);
        },
      };

      for (let step = 0; step < 50; step++) {
        steps.push(pick([...Object.keys(actions), 'ended', 'ended', 'refresh', 'closeCheckout']));
        actions[steps.at(-1)]();
        await flush();
        isCurrent &&= isDue();
        expect(!!openDialogs().length, steps.join(' ')).to.equal(isCurrent);
        blockedSteps += +isCurrent;
      }

      // Whatever came before, a page that is due to be covered asks by itself, and then is.
      if (!isDue()) continue;
      for (let second = 0; second < 400 && !openDialogs().length; second++) {
        answer(false, known.end, pending.at(-1));
        await wait(1);
      }
      expect(openDialogs(), steps.join(' ')).to.eql(['ended']);
    }
    for (const close of checkouts) close();
    expect(blockedSteps).to.be.above(100);
  });
});

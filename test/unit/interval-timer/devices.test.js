import { expect } from '@open-wc/testing';
import 'tickwell/interval-timer';
import { mount, settle, typesOf, useErrorLog, useFakeClock } from '../../support/elements.js';
import { setVisibility, useStubs } from '../../support/interval-devices.js';

describe('<interval-timer> and the device', () => {
  const clock = useFakeClock();
  const errors = useErrorLog();
  const replace = useStubs();
  const show = (state) => setVisibility(replace, clock, state);
  beforeEach(() => replace(document, 'visibilityState', 'visible'));

  const started = async (more = '') => {
    const timer = await mount(
      `<interval-timer work="10s" rest="5s" rounds="2" sound="false" ${more}></interval-timer>`,
    );
    timer.start();
    await settle();
    return timer;
  };

  describe('the wake lock', () => {
    let locks;
    const held = () => locks.filter(({ released }) => !released).length;
    beforeEach(() => {
      locks = [];
      replace(navigator, 'wakeLock', {
        async request() {
          const lock = { released: false, release: async () => (lock.released = true) };
          locks.push(lock);
          return lock;
        },
      });
    });

    for (const [name, act] of Object.entries({
      pause: (timer) => timer.pause(),
      reset: (timer) => timer.reset(),
      finish: () => clock.advance('25s'),
      removal: (timer) => timer.remove(),
      'a bad option': (timer) => (timer.work = 'soon'),
      'wake-lock="false"': (timer) => timer.setAttribute('wake-lock', 'false'),
    })) {
      it(`is held while running, and released on ${name}`, async () => {
        const timer = await started();
        expect(held()).to.equal(1);
        act(timer);
        await settle();
        expect([locks.length, held()]).to.eql([1, 0]);
      });
    }

    it('is taken again when the page returns', async () => {
      await started();
      show('hidden');
      locks[0].released = true;
      show('visible');
      await settle();
      expect([locks.length, held()]).to.eql([2, 1]);
    });

    it('is asked for again at the next tap after a refusal, and not while it is held', async () => {
      const { request } = navigator.wakeLock;
      navigator.wakeLock.request = () => Promise.reject(new DOMException('No', 'NotAllowedError'));
      await started();
      navigator.wakeLock.request = request;
      for (let taps = 0; taps < 3; taps++) {
        document.body.click();
        await settle();
      }
      expect([locks.length, held()]).to.eql([1, 1]);
    });

    it('is released when it is granted after a pause', async () => {
      const timer = await started();
      timer.pause();
      timer.start();
      timer.pause();
      await settle();
      expect([locks.length, held()]).to.eql([2, 0]);
    });
  });

  it('speaks each phase, but none that it slept through, and stops speaking on reset', async () => {
    const said = [];
    replace(window, 'SpeechSynthesisUtterance', function (text) {
      this.text = text;
    });
    replace(window, 'speechSynthesis', {
      speak: ({ text, lang }) => said.push(`${lang} ${text}`),
      cancel: () => said.push('cancel'),
    });
    await started();
    const timer = await started('speech lang="en-GB"');
    clock.advance('10s');
    clock.sleep('9s');
    clock.advance('6s');
    timer.reset();
    expect(said.join()).to.equal('en-GB Work,cancel,en-GB Rest,cancel,en-GB Finished,cancel');
  });

  describe("beside the page's own speech", () => {
    /** One queue for the whole page, as in a browser. `finish()` ends the words being spoken. */
    function speechQueue() {
      const queue = [];
      const heard = [];
      replace(window, 'SpeechSynthesisUtterance', function (text) {
        this.text = text;
      });
      replace(window, 'speechSynthesis', {
        get speaking() {
          return queue.length > 0;
        },
        get pending() {
          return queue.length > 1;
        },
        speak: (utterance) => queue.push(utterance),
        cancel: () => queue.splice(0).forEach((utterance) => utterance.onerror?.()),
      });
      const finish = () => {
        const utterance = queue.shift();
        if (utterance.volume !== 0) heard.push(utterance.text);
        utterance.onend?.();
        queue[0]?.onstart?.();
      };
      const finishAll = () => {
        while (queue.length) finish();
        return heard;
      };
      return { finish, finishAll };
    }
    const readArticle = () => speechSynthesis.speak(new SpeechSynthesisUtterance('Article'));

    it('lets the page finish, and then says only the phase that is current', async () => {
      const { finishAll } = speechQueue();
      readArticle();
      await started('speech');
      clock.advance('10s');
      expect(finishAll()).to.eql(['Article', 'Rest']);
    });

    it('keeps what the page has queued behind a phase', async () => {
      const { finishAll } = speechQueue();
      const timer = await started('speech');
      readArticle();
      timer.reset();
      expect(finishAll()).to.include('Article');
    });

    it('still stops its own words once the page has finished', async () => {
      const { finish } = speechQueue();
      readArticle();
      const timer = await started('speech');
      finish();
      timer.reset();
      expect(speechSynthesis.speaking).to.equal(false);
    });
  });

  it('vibrates differently for work, rest and the finish', async () => {
    const patterns = [];
    replace(navigator, 'vibrate', (pattern) => patterns.push(String(pattern)));
    await started();
    await started('vibrate');
    clock.advance('25s');
    expect([patterns.length, new Set(patterns).size]).to.eql([4, 3]);
  });

  it('asks to notify as it starts, and notifies only while hidden', async () => {
    const shown = [];
    class FakeNotification {
      static permission = 'default';
      static requestPermission = () => (FakeNotification.permission = 'granted');
      constructor(title, { body }) {
        shown.push(`${title}: ${body}`);
      }
      close() {}
    }
    replace(window, 'Notification', FakeNotification);
    await started();
    expect(FakeNotification.permission).to.equal('default');
    await started('notify');
    clock.advance('10s');
    show('hidden');
    clock.advance('15s');
    expect(shown).to.eql(['Work: Round 2 of 2, 10 seconds', 'Finished: ']);
  });

  for (const [where, isSecure, message] of [
    ['on plain HTTP', false, undefined],
    ['in Chrome on Android', true, 'Illegal constructor. Use ServiceWorkerRegistration instead.'],
  ]) {
    it(`does not ask to notify ${where}`, async () => {
      let asked = 0;
      class FakeNotification {
        static permission = 'default';
        static requestPermission = () => asked++;
        constructor() {
          if (message) throw new TypeError(message);
        }
        close() {}
      }
      replace(window, 'Notification', FakeNotification);
      replace(window, 'isSecureContext', isSecure);
      await started('notify');
      expect(asked).to.equal(0);
    });
  }

  it("keeps the time in a hidden tab's title, and gives the page's latest title back", async () => {
    document.title = 'Inbox';
    const timer = await started('tab-title');
    show('hidden');
    clock.advance('3s');
    expect(document.title).to.equal('00:07 Work · Inbox');
    document.title = 'Drafts';
    timer.pause();
    expect(document.title).to.equal('00:07 Paused · Drafts');
    timer.reset();
    expect(document.title).to.equal('Drafts');
    timer.start();
    timer.remove();
    expect([document.title, clock.pending]).to.eql(['Drafts', false]);
  });

  describe('beside other scripts that write the title', () => {
    const showUnread = (count) =>
      (document.title = (count ? `(${count}) ` : '') + document.title.replace(/^\(\d+\) /, ''));

    for (const atFirst of [0, 1]) {
      it(`leaves one time and one unread count, from ${atFirst} unread`, async () => {
        document.title = 'Inbox';
        showUnread(atFirst);
        const timer = await started('tab-title');
        for (const count of [2, 3]) {
          showUnread(count);
          clock.advance('1s');
        }
        expect(document.title).to.equal('(3) 00:08 Work · Inbox');
        showUnread(0);
        timer.reset();
        expect(document.title).to.equal('Inbox');
      });
    }

    for (const [own, lang] of [
      ['Inbox', 'en'],
      ['', 'en'],
      ['10:00 Standup · Inbox', 'ar-EG'],
    ]) {
      it(`drops the old time that a chat widget puts back, on "${own}" in ${lang}`, async () => {
        document.title = own;
        const timer = await started(`tab-title lang="${lang}"`);
        const saved = document.title;
        for (let flash = 0; flash < 6; flash++) {
          document.title = 'New message!';
          clock.advance('1s');
          document.title = saved;
          clock.advance('1s');
        }
        expect(document.title).to.equal(`${timer.snapshot.text} Rest${own && ` · ${own}`}`);
        document.title = saved;
        timer.reset();
        expect(document.title).to.equal(own);
      });
    }

    it("leaves the page's own words alone, though they are those of a finished run", async () => {
      const own = (document.title = 'Getting Things Done · Tasks');
      const timer = await started(`tab-title messages='{"finished":"Done"}'`);
      clock.advance('1h');
      expect(document.title).to.equal(`Done · ${own}`);
      timer.reset();
      expect(document.title).to.equal(own);
    });

    it('is not misled by an image named "title"', async () => {
      document.title = 'Inbox';
      await mount('<img name="title" alt="" />');
      await started('tab-title');
      expect(document.querySelector('title').text).to.equal('00:10 Work · Inbox');
    });

    it("takes a phase's name as plain text, whatever is in it", async () => {
      document.title = 'Inbox';
      const timer = await mount('<interval-timer sound="false" tab-title></interval-timer>');
      timer.phases = [{ label: 'C++  (a|b) [\\d', duration: '10s' }];
      timer.start();
      clock.advance('2s');
      expect(document.title).to.equal('00:08 C++ (a|b) [\\d · Inbox');
    });
  });

  const refuse = function () {
    throw new DOMException('No', 'NotAllowedError');
  };
  for (const [name, value] of Object.entries({
    missing: () => undefined,
    refused: (stub) => stub,
  })) {
    it(`runs on when every feature is ${name}`, async () => {
      replace(navigator, 'wakeLock', value({ request: async () => refuse() }));
      replace(navigator, 'vibrate', value(refuse));
      replace(window, 'speechSynthesis', value({ speak: refuse, cancel: refuse }));
      replace(window, 'Notification', value(Object.assign(refuse, { permission: 'granted' })));
      const timer = await started('speech vibrate notify');
      show('hidden');
      clock.advance('12s');
      show('visible');
      clock.advance('13s');
      await settle();
      expect([typesOf(timer).length, timer.snapshot.status, errors]).to.eql([5, 'finished', []]);
    });
  }
});

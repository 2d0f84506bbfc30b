import assert from 'node:assert/strict';
import { it } from 'node:test';
import { shortcode } from '../../demo/builder/shortcode.js';
import { describeTimer } from '../../demo/builder/timer.js';
import { partText, seen } from '../support/browser.js';
import { seeItTick } from '../support/cms.js';
import { readSnippets } from '../support/manual.js';

const NBSP = '\u00a0';
const shortcodes = (...codes) =>
  codes.map((code) => `<!-- wp:shortcode -->\n${code}\n<!-- /wp:shortcode -->`).join('\n');
/** A block as the editor stores it. */
const block = (settings) =>
  `<!-- wp:tickwell/countdown ${JSON.stringify(settings).replace(
    /[<>&]/g,
    (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`,
  )} /-->`;
const eachTimer = (page, read) =>
  page.evaluate(`[...document.querySelectorAll('countdown-timer')].map(${read})`);

export function pageTests(site) {
  const html = async (path) => (await fetch(site.url + path)).text();
  const scriptsIn = (page) => page.match(/(?<=plugins\/tickwell\/)[^?]*/g) ?? [];

  it('loads a script only on a page that uses it', async () => {
    assert.doesNotMatch(await html(`/?p=${site.publish('No timer.')}`), /tickwell/i);
    const twice = '[tickwell_countdown duration="1h"] [tickwell_countdown duration="2h"]';
    assert.deepEqual(scriptsIn(await html(`/?p=${site.publish(twice)}`)), [
      'assets/countdown-timer.min.js',
    ]);
    const gym = '[tickwell_interval_timer preset="tabata"]';
    assert.deepEqual(scriptsIn(await html(`/?p=${site.publish(gym)}`)), [
      'assets/interval-timer.min.js',
    ]);
  });

  it('reads shortcodes with curly quotes, no-break spaces and odd case', async () => {
    const typed = [
      '[tickwell_countdown target=“2099-04-15 17:30” variant=“flip”]',
      '[tickwell_countdown target=”2099-04-15 17:30″ variant=”FLIP”]',
      '[tickwell_countdown target=„15 April 2099 5:30 PM“ variant=‘Flip’]',
      '[tickwell_countdown target="2099-04-15 17:30” variant=“flip"]',
      '[tickwell_countdown target=&#8220;2099-04-15 17:30&#8221; variant=&quot;flip&quot;]',
      '[tickwell_countdown target=2099-04-15 17:30 variant=flip]',
      `[Tickwell_Countdown${NBSP}TARGET="2099–04–15${NBSP}17:30"${NBSP}Variant="flip"]`,
      '[TICKWELL-COUNTDOWN&nbsp;target = "2099-04-15&nbsp;11:30" time_zone="america/new york" variant="flip" /]',
      '[tickwell_countdown target="2099-04-15 17:30"\nvariant="flip" expired="It’s “over” now"]',
    ];
    const page = await site.open(`/?p=${site.publish(typed.join('\n\n'))}`);
    assert.deepEqual(
      await eachTimer(page, (timer) => [timer.snapshot.target, timer.variant.toLowerCase()]),
      typed.map(() => [Date.UTC(2099, 3, 15, 15, 30), 'flip']),
    );
    assert.equal(await page.$eval('[slot]', (words) => words.textContent), 'It’s “over” now');
    assert.deepEqual(page.problems, []);
  });

  it('reads a long shortcode in time that grows only with its length', () => {
    const pieces = ['a=“b ', 'a=‘b ', '«', ':11', 'b '];
    // At this length, a search to the end from each unclosed quote takes over a minute.
    const cpuSeconds = site.php(
      `return array_map( function ( $piece ) {
        $text = '[tickwell_countdown target=1' . str_repeat( $piece, intdiv( 500000, strlen( $piece ) ) ) . ' variant=flip]';
        $before = getrusage()['ru_utime.tv_sec'];
        $html = do_shortcode( $text );
        return str_contains( $html, 'variant="flip"' ) ? getrusage()['ru_utime.tv_sec'] - $before : 'unread';
      }, $input );`,
      pieces,
    );
    pieces.forEach((piece, at) => assert.ok(cpuSeconds[at] < 20, `${piece}: ${cpuSeconds[at]}`));
  });

  it('gives each timer with a bare persist a key of its own, which edits keep', async () => {
    const keysIn = async (id) => (await html(`/?p=${id}`)).match(/(?<= persist=")[^"]*/g);
    const timers = [
      '[tickwell_countdown duration="15m" persist]',
      '[tickwell_countdown duration="15m" persist="TRUE"]',
      '[tickwell_countdown duration="2h" persist=yes]',
      '[tickwell_interval_timer work="20s" persist]',
      block({ mode: 'duration', duration: '3h', persist: 'true' }),
    ].join('\n');
    const id = site.publish(timers);
    const keys = await keysIn(id);
    assert.equal(new Set([...keys, ...(await keysIn(site.publish(timers)))]).size, 10);

    const edited = timers.replace('work="20s"', 'work="30s"').replace(']', ' variant="flip"]');
    site.php(`wp_update_post( wp_slash( $input ) );`, {
      ID: id,
      post_content: `[tickwell_countdown duration="1m" persist] ${edited}`,
    });
    assert.deepEqual((await keysIn(id)).slice(1), keys);
  });

  it('carries on the runs that a bare persist stored under "true"', async () => {
    const id = site.publish(
      '[tickwell_countdown duration="2h" persist] [tickwell_countdown duration="15m" persist]',
    );
    const page = await site.open(`/?p=${id}`);
    // This is the element that the shortcode used to write.
    await page.evaluate(async () => {
      document.body.innerHTML = '';
      localStorage.clear();
      document.body.innerHTML = '<countdown-timer duration="15m" persist="true"></countdown-timer>';
      const timer = document.body.firstChild;
      await timer.updateComplete;
      timer.pause();
      timer.setTime('7m');
    });
    const minutesLeft = async () => {
      await page.reload();
      return eachTimer(page, (timer) => Math.ceil(timer.snapshot.remaining / 60_000));
    };
    assert.deepEqual(await minutesLeft(), [120, 7]);
    await page.$eval('[duration="15m"]', (timer) => timer.setTime('3m'));
    assert.deepEqual(await minutesLeft(), [120, 3]);
    assert.deepEqual(page.problems, []);
  });

  it('gives the deadline without JavaScript, in markup that a cache can keep', async () => {
    const id = site.publish(
      shortcodes(
        '[tickwell_countdown target="2099-04-15 17:30" expired="Over"]',
        '[tickwell_countdown target="17:00" repeat="weekdays" timezone="America/New_York"]',
        '[tickwell_countdown target="2099-04-15T17:30Z"]',
        '[tickwell_countdown target="2099-02-30" timezone="visitor"]',
        '[tickwell_countdown duration="15m" persist="offer" fallback="Hurry"]',
      ),
    );
    const page = await site.open(`/?p=${id}`, {
      prepare: (tab) => tab.setJavaScriptEnabled(false),
    });
    assert.deepEqual(await eachTimer(page, (timer) => timer.innerText), [
      'Ends April 15, 2099 5:30 pm (Europe/Berlin)',
      'Ends 17:00 (weekdays, America/New York)',
      'Ends 2099-04-15T17:30Z',
      'Ends 2099-02-30',
      'Hurry',
    ]);
    const response = await fetch(`${site.url}/?p=${id}`);
    assert.equal(response.headers.get('set-cookie'), null);
    const markup = await response.text();
    // Whole elements: there is no room in them for a time of rendering, a nonce or a visitor.
    for (const element of [
      '<countdown-timer target="2099-04-15 17:30" lang="en-US" timezone="Europe/Berlin">Ends April 15, 2099 5:30 pm (Europe/Berlin)<span slot="expired">Over</span></countdown-timer>',
      '<countdown-timer duration="15m" persist="offer" lang="en-US">Hurry</countdown-timer>',
    ]) {
      assert.ok(markup.includes(element), element);
    }
  });

  it('follows the site’s language, and a zone that is only an offset', async (test) => {
    const zone = (name, offset) =>
      site.php(
        `update_option( 'timezone_string', '${name}' ); update_option( 'gmt_offset', ${offset} );`,
      );
    zone('', 5.5);
    test.after(() => zone('Europe/Berlin', 0));
    const id = site.publish('[tickwell_countdown target="2099-04-15 17:30" dismissible]');
    const page = await site.open(`/?p=${id}&site-locale=de_DE_formal`);
    assert.equal(await partText(page, 'countdown-timer', 'label'), 'Tage');
    await seen(page, 'countdown-timer >>> [aria-label="Ausblenden"]');
    assert.deepEqual(await eachTimer(page, (timer) => [timer.lang, timer.snapshot.target]), [
      ['de-DE', Date.UTC(2099, 3, 15, 12)],
    ]);
  });

  it('reads dates and lengths in the site’s language, with or without quotes', async () => {
    const typed = [
      'target="15. April 2099, 17:30 Uhr"',
      'target=„Mittwoch, 15. April 2099 um 17:30“',
      'target=15. April 2099, 17:30 Uhr dismissible',
      'target=15 avril 2099 à 17h30 dismissable lang=fr',
      'lang="ca" target="15 d’abril del 2099, a les 17:30"',
      'lang="es-MX" target=15 de abril de 2099, 5:30 p. m. /',
      'lang="ja" target="2099年4月15日 17:30"',
    ];
    const codes = typed.map((text) => `[tickwell_countdown ${text}]`);
    const id = site.publish(
      shortcodes(...codes, '[tickwell_countdown duration=2 Stunden controls]'),
    );
    const page = await site.open(`/?p=${id}&site-locale=de_DE`);
    assert.deepEqual(
      await eachTimer(page, ({ snapshot }) => snapshot.target ?? snapshot.duration),
      [...typed.map(() => Date.UTC(2099, 3, 15, 15, 30)), 7_200_000],
    );
    assert.equal((await page.$$('[dismissible], [controls]')).length, 2);
    assert.deepEqual(page.problems, []);
  });

  it('counts up from a date, skips days, and waits with its heading, in the site’s zone', async () => {
    const id = site.publish(
      shortcodes(
        '[tickwell_countdown target=2099-12-24 17:00 repeat=daily except=2099-12-24, 2099-12-25 trim]',
        '[tickwell_countdown target="2099-04-15" show_from=1 April 2099 heading="Too early"]',
      ) +
        block({
          mode: 'since',
          since: '2020-03-05T00:00',
          target: '2099-01-01T00:00',
          units: 'days',
        }),
    );
    const page = await site.open(`/?p=${id}`);
    const days = Math.floor((Date.now() - Date.UTC(2020, 2, 4, 23)) / 86_400_000);
    assert.equal(await partText(page, '[since]', 'time'), `${days}days`);
    assert.equal(
      await page.$eval('[except]', ({ snapshot }) => snapshot.target),
      Date.UTC(2099, 11, 26, 16),
    );
    assert.equal(await page.$eval('[show-from]', (timer) => timer.showFrom), '1 April 2099');
    assert.doesNotMatch(await page.$eval('body', (body) => body.innerText), /Too early/);
    assert.deepEqual(page.problems, []);
  });

  it('keeps an author’s own markup current, and safe', async () => {
    const markup =
      '<div class="row">\n<b data-timer="minutes" onclick="alert(1)">--</b>\n<i data-timer="minutes-label"></i>\n</div>';
    const id = site.publish(
      `[tickwell_countdown duration="90m" autostart="false" variant="custom" labels='{"minutes":"Mins"}' expired="Over"]\n${markup}\n[/tickwell_countdown]`,
      'admin',
    );
    const page = await site.open(`/?p=${id}`);
    await page.waitForFunction(
      () => document.querySelector('countdown-timer').innerText === '90 Mins',
    );
    assert.equal(await page.$('countdown-timer :is([onclick], br, p)'), null);
    assert.deepEqual(page.problems, []);
  });

  it('runs every shortcode in the manual', async () => {
    const snippets = readSnippets();
    const typed = ['WordPress plugin', 'Shortcodes', 'A sale bar', 'Your own markup']
      .map((heading) => snippets.get(`wordpress: ${heading}`))
      .join('\n');
    const page = await site.open(`/?p=${site.publish(typed)}`);
    const texts = await page.$$eval('countdown-timer, countdown-bar, interval-timer', (timers) =>
      timers.map((timer) => timer.matches(':state(error)') || timer.snapshot.text),
    );
    assert.equal(texts.length, typed.match(/\[tickwell_/g).length);
    for (const text of texts) assert.match(text, /[1-9]/);
    assert.deepEqual(page.problems, []);
  });

  it('keeps what is typed as text', async () => {
    const words = '"><img src=x onerror=alert(1)> & [gallery]';
    const id = site.publish(
      block({
        target: words,
        expired: words,
        color: 'red;position:fixed',
        accent: 'url(/pixel)',
        background: '#123456',
        expireAction: 'redirect',
        redirectUrl: 'javascript:alert(1)',
      }) +
        shortcodes(
          `[tickwell_countdown duration="1h" onclick="alert(1)" style="top:0" lang='x" id="y']<em onclick="alert(1)">Over</em>[/tickwell_countdown]`,
        ),
      'admin',
    );
    const page = await site.open(`/?p=${id}`);
    const [first, second] = await eachTimer(page, (timer) => ({
      attributes: Object.fromEntries([...timer.attributes].map(({ name, value }) => [name, value])),
      expired: timer.querySelector('[slot]').innerHTML,
    }));
    assert.deepEqual(first.attributes, {
      target: words.slice(1),
      timezone: 'Europe/Berlin',
      lang: 'en-US',
      style: '--tickwell-background:#123456;',
    });
    assert.match(first.expired, /^.&gt;&lt;img src=x onerror=alert\(1\)&gt; &amp; \[gallery]$/);
    assert.deepEqual(second, {
      attributes: { duration: '1h', lang: 'en' },
      expired: '<em>Over</em>',
    });
  });

  it('runs the builder’s shortcodes, with every word as it was typed', async () => {
    const words = `[b] "c" <i>d</i> &amp; \\n “e” f=“g” it's`;
    const look = { theme: 'dark', size: '20', color: '#aa0000', align: 'center' };
    const codes = [
      { type: 'countdown', target: '2020-01-01T00:00', heading: words, expired: words, ...look },
      { type: 'interval', work: '20s', 'work-name': words, silent: 'on', ...look },
    ].map((state) => shortcode(describeTimer(state)));
    const page = await site.open(`/?p=${site.publish(shortcodes(...codes))}`);
    assert.equal(await partText(page, 'interval-timer', 'phase'), words);
    await page.waitForSelector('.tickwell-heading', { hidden: true });
    assert.deepEqual(
      await page.$$eval('.tickwell-heading, [slot]', (nodes) =>
        nodes.map((node) => node.textContent),
      ),
      [words, words],
    );
    assert.deepEqual(
      await eachTimer(page, (timer) => [timer.style.cssText, timer.snapshot.target]),
      [['--tickwell-color: #aa0000; font-size: 20px;', Date.UTC(2020, 0, 1, 8)]],
    );
    assert.deepEqual(page.problems, []);
  });

  it('redirects only from a post’s own page, and off the site only for an editor', async () => {
    const to = (url) =>
      `[tickwell_countdown duration="1h" expire-action="redirect" redirect-url="${url}"]`;
    const urlsIn = async (path) => (await html(path)).match(/(?<=redirect-url=")[^"]*/g);
    const both = to('/?p=1&from=sale') + to('https://shop.example/');
    assert.deepEqual(await urlsIn(`/?p=${site.publish(both)}`), ['/?p=1&amp;from=sale']);
    assert.deepEqual(await urlsIn(`/?p=${site.publish(both, 'admin')}`), [
      '/?p=1&amp;from=sale',
      'https://shop.example/',
    ]);
    const feed = await html('/?feed=rss2');
    assert.match(feed, /<countdown-timer duration="1h"/);
    assert.doesNotMatch(feed, /redirect-url=/);
  });

  it('works in a closed pop-up written after the footer, and in one fetched later', async () => {
    const page = await site.open('/?p=1&pop-up');
    await page.$eval('#pop-up', (dialog) => dialog.showModal());
    await seeItTick(page);

    const later = await site.open('/?p=1');
    await later.evaluate(async () => {
      const reply = await fetch('/wp-admin/admin-ajax.php?action=pop_up');
      document.body.prepend(document.createRange().createContextualFragment(await reply.text()));
    });
    await seeItTick(later, 'countdown-timer[expire-action="hide"]');
  });
}

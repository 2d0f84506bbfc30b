import { expect } from '@open-wc/testing';
import { registerLocale } from 'tickwell/core';
import 'tickwell/countdown-timer';
import { mount, part, settle, textOf, useFakeClock } from '../../support/elements.js';

const all = (timer, name) => [...timer.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
const blocks = (timer) =>
  all(timer, 'value').map(
    (value, at) => `${value.textContent} ${all(timer, 'label')[at].textContent}`,
  );
const spoken = (timer) => timer.shadowRoot.querySelector('[role=timer]').getAttribute('aria-label');
const inner = { selector: 'countdown-timer' };

describe('<countdown-timer> faces', () => {
  const clock = useFakeClock('2027-04-01T12:00:00Z');

  for (const variant of ['blocks', 'flip', 'digital']) {
    it(`${variant} counts down to a wall time in a zone`, async () => {
      const timer = await mount(
        `<countdown-timer variant="${variant}" target="2027-11-02 15:01" timezone="Europe/Berlin"></countdown-timer>`,
      );
      expect(blocks(timer)).to.eql(['215 days', '02 hours', '01 minute', '00 seconds']);
      clock.advance('1s');
      expect(blocks(timer)).to.eql(['215 days', '02 hours', '00 minutes', '59 seconds']);
    });
  }

  it('text is exactly the formatted time, and adds no space to its sentence', async () => {
    const timer = await mount(
      '<countdown-timer variant=" TEXT " duration="172800s" format="HH:MM:SS"></countdown-timer>',
    );
    expect(textOf(timer)).to.equal('48:00:00');
    expect(part(timer, 'base').textContent).to.equal('48:00:00');
  });

  it('ring empties as the time goes', async () => {
    const timer = await mount('<countdown-timer variant="ring" duration="100s"></countdown-timer>');
    clock.advance('25s');
    expect(textOf(timer)).to.equal('01:15');
    const arc = part(timer, 'ring').lastElementChild;
    expect(Number(arc.getAttribute('stroke-dashoffset'))).to.equal(0.25);
  });

  it('flip turns only the cards that changed', async () => {
    const timer = await mount('<countdown-timer variant="flip" duration="90s"></countdown-timer>');
    const turning = () =>
      all(timer, 'value').map((value) => value.getAnimations({ subtree: true }).length > 0);
    expect(turning()).to.eql([false, false]);
    clock.advance('1s');
    expect(turning()).to.eql([false, true]);
  });

  it('flip stays readable when only one colour of its cards is given', async function () {
    if (!CSS.supports('color', 'color(from red xyz calc(y * 2) y z)')) this.skip();
    const canvas = document.createElement('canvas').getContext('2d');
    const redOf = (color) => {
      canvas.fillStyle = color;
      canvas.fillRect(0, 0, 1, 1);
      return canvas.getImageData(0, 0, 1, 1).data[0];
    };
    for (const [style, digits, card] of [
      ['', 255, 17],
      ['--tickwell-card-background: #fde68a', 17, 253],
      ['--tickwell-card-background: #1e1b4b', 255, 30],
      ['--tickwell-card-color: #222', 34, 255],
    ]) {
      const timer = await mount(
        `<countdown-timer variant="flip" duration="9s" style="${style}"></countdown-timer>`,
      );
      const { color, backgroundColor } = getComputedStyle(part(timer, 'value').firstElementChild);
      expect(redOf(color), style).to.be.closeTo(digits, 2);
      expect(redOf(backgroundColor), style).to.be.closeTo(card, 2);
    }
  });

  it('a duration shows the units it needs, and keeps them', async () => {
    const timer = await mount('<countdown-timer duration="1h"></countdown-timer>');
    clock.advance('3590s');
    expect(blocks(timer)).to.eql(['00 hours', '00 minutes', '10 seconds']);
    timer.trim = true;
    await settle();
    expect(blocks(timer)).to.eql(['10 seconds']);
  });

  it('shows calendar units and weeks', async () => {
    const timer = await mount(
      '<countdown-timer target="2028-06-17T12:00Z" timezone="UTC" units="years, months, weeks, days"></countdown-timer>',
    );
    expect(blocks(timer)).to.eql(['01 year', '02 months', '02 weeks', '02 days']);
  });

  it('counts up as a stopwatch, and past zero in overtime', async () => {
    const watch = await mount(
      '<countdown-timer variant="text" stopwatch offset="1m"></countdown-timer>',
    );
    const over = await mount('<countdown-timer duration="5s" overtime></countdown-timer>');
    clock.advance(7900);
    expect([textOf(watch), spoken(watch)]).to.eql(['01:07', '1 minute, 7 seconds elapsed']);
    expect([blocks(over), spoken(over)]).to.eql([['+00 minutes', '02 seconds'], '2 seconds over']);
  });

  it('shows the expired slot at the end, in place of the zeros', async () => {
    const timer = await mount(
      '<countdown-timer duration="1s"><b slot="expired">Closed</b></countdown-timer>',
    );
    const shown = (node) => node.getClientRects().length > 0;
    expect(shown(timer.firstChild)).to.equal(false);
    clock.advance('1s');
    expect([shown(timer.firstChild), shown(part(timer, 'time'))]).to.eql([true, false]);
  });

  it('tells each urgency by more than colour', async () => {
    for (const variant of ['blocks', 'text', 'ring', 'flip', 'digital']) {
      const timer = await mount(
        `<countdown-timer variant="${variant}" duration="100s"></countdown-timer>`,
      );
      const shape = () =>
        [...timer.shadowRoot.querySelectorAll('[part~=time], [part~=unit], circle')]
          .map((node) => getComputedStyle(node))
          .map((style) => [
            style.fontWeight,
            style.textDecorationLine,
            style.strokeWidth,
            [style.borderTopColor, style.borderBottomColor].map((c) => c === 'rgba(0, 0, 0, 0)'),
          ])
          .join();
      const shapes = [0, 80, 15].map((seconds) => (clock.advance(seconds * 1000), shape()));
      expect(new Set(shapes).size, variant).to.equal(3);
    }
  });

  describe('language', () => {
    it('takes plurals from the inherited lang', async () => {
      const timer = await mount(
        '<p lang="ru"><countdown-timer units="days"></countdown-timer></p>',
        inner,
      );
      const labels = [];
      for (const days of [1, 2, 5, 21]) {
        timer.duration = { days };
        await settle();
        labels.push(textOf(timer, 'label'));
      }
      expect(labels).to.eql(['день', 'дня', 'дней', 'день']);
    });

    it('follows a change of lang, through a shadow root, and survives a bad one', async () => {
      const host = await mount('<div lang="de_DE"></div>');
      const root = host.attachShadow({ mode: 'open' });
      root.innerHTML = '<countdown-timer duration="2d" units="days"></countdown-timer>';
      const labels = [];
      for (const lang of ['de_DE', 'fr', '!!']) {
        host.lang = lang;
        await settle();
        labels.push(textOf(root.firstChild, 'label'));
      }
      expect(labels).to.eql(['Tage', 'jours', 'days']);
    });

    it('takes up a pack that arrives late, under its own messages', async () => {
      const timer = await mount(
        `<countdown-timer lang="sv-FI" duration="5s" controls messages='{"reset":"<b>Om</b>"}'></countdown-timer>`,
      );
      registerLocale('sv', { pause: 'Pausa', reset: 'Nollställ' });
      await settle();
      expect([textOf(timer, 'pause'), textOf(timer, 'reset')]).to.eql(['Pausa', '<b>Om</b>']);
    });

    for (const [variant, format = ''] of [
      ['blocks'],
      ['text'],
      ['text', 'MM : SS'],
      ['ring'],
      ['flip'],
    ]) {
      it(`${variant} ${format} reads 12:50, not 50:12, on a right-to-left page`, async () => {
        const timer = await mount(
          `<p dir="rtl" lang="he">נותרו <countdown-timer variant="${variant}" format="${format}" duration="12:50"></countdown-timer></p>`,
          inner,
        );
        const leftOf = (digits) => {
          const texts = document.createTreeWalker(part(timer, 'time'), NodeFilter.SHOW_TEXT);
          while (texts.nextNode() && !texts.currentNode.data.includes(digits));
          const range = new Range();
          range.setStart(texts.currentNode, texts.currentNode.data.indexOf(digits));
          range.setEnd(texts.currentNode, range.startOffset + 2);
          return range.getBoundingClientRect().left;
        };
        expect(leftOf('12')).to.be.below(leftOf('50'));
      });
    }
  });

  it('announces a few moments of a 120 s run, not every tick', async () => {
    const timer = await mount(
      '<countdown-timer duration="120s" milestones="1m"></countdown-timer>',
    );
    const region = timer.shadowRoot.querySelector('[aria-live=polite]');
    expect(spoken(timer)).to.equal('2 minutes left');
    expect(part(timer, 'time').closest('[aria-live]')).to.equal(null);
    const heard = new Set();
    for (let second = 0; second < 120; second++) {
      clock.advance('1s');
      heard.add(region.textContent);
    }
    expect([...heard]).to.eql([
      '',
      '1 minute left',
      '30 seconds left',
      '12 seconds left',
      'Time is up',
    ]);
  });
});

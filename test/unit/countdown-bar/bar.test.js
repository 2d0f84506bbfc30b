import { expect } from '@open-wc/testing';
import 'tickwell/countdown-bar';
import 'tickwell/locales/de';
import {
  mount,
  part,
  settle,
  textOf,
  typesOf,
  useErrorLog,
  useFakeClock,
} from '../../support/elements.js';

const CHILDREN = '<span id="message">Sale ends in</span><a slot="action" href="#sale">Shop now</a>';
const bar = (attributes, more = '') =>
  mount(`<countdown-bar ${attributes}>${CHILDREN}${more}</countdown-bar>`);
const shows = (element) => element.getBoundingClientRect().height > 0;
const heightOf = (element) => `${Math.ceil(element.getBoundingClientRect().height)}px`;
const roomAtTop = () => getComputedStyle(document.documentElement).borderTopWidth;

describe('<countdown-bar>', () => {
  const clock = useFakeClock('2027-04-01T12:00:00Z');
  const logged = useErrorLog();
  const advance = async (time) => {
    clock.advance(time);
    await settle();
  };

  it('shows its message, the time and its button on one line, at the top', async () => {
    const element = await bar('target="2027-04-03T15:04:05Z"');
    expect(textOf(element)).to.equal('02d03h04m05s');
    const [message, action] = [...element.children].map((child) => child.getBoundingClientRect());
    const time = part(element, 'time').getBoundingClientRect();
    expect([message.right <= time.left, time.right < action.left]).to.eql([true, true]);
    expect([element.getBoundingClientRect().top, roomAtTop()]).to.eql([0, heightOf(element)]);
    await advance('1s');
    expect(textOf(element, 'seconds')).to.equal('04s');
  });

  it('does not cover a link inside the action, and is still 44 px to touch', async () => {
    const wrapped = '<div slot="action"><a href="#sale">Shop now</a></div>';
    const element = await mount(`<countdown-bar duration="5m">${wrapped}</countdown-bar>`);
    const link = element.querySelector('a');
    const { x, y, width, height } = link.getBoundingClientRect();
    const hitAt = (down) => document.elementFromPoint(x + width / 2, y + height / 2 + down);
    expect([hitAt(0).localName, hitAt(20).localName]).to.eql(['a', 'div']);
  });

  it('leaves at the end, and gives its room back', async () => {
    const element = await bar('duration="5s"');
    await advance('5s');
    expect([shows(element), roomAtTop()]).to.eql([false, '0px']);
    expect(typesOf(element)).to.include('timer-expire');
  });

  it('stays with an expired child, in place of the message and the time', async () => {
    const element = await bar('duration="5s"', '<b slot="expired">Over</b>');
    expect([...element.children].map(shows)).to.eql([true, true, false]);
    await advance('5s');
    expect([...element.children].map(shows)).to.eql([false, true, true]);
    expect(!!part(element, 'time')).to.equal(false);
  });

  it('comes back for an expired child that is added later', async () => {
    const element = await bar('target="2020-01-01"');
    expect(shows(element)).to.equal(false);
    element.insertAdjacentHTML('beforeend', '<b slot="expired">Over</b>');
    await settle();
    expect(shows(element.lastChild)).to.equal(true);
  });

  it('counts on with overtime, and comes back with restart-after', async () => {
    const over = await bar('duration="5s" overtime position="inline"');
    const again = await bar('duration="5s" restart-after="1m" position="inline"');
    await advance('7s');
    expect([textOf(over), shows(again)]).to.eql(['+00m02s', false]);
    await advance('1m');
    expect(shows(again)).to.equal(true);
  });

  it('stays closed once it is dismissed, until the deadline changes', async () => {
    const element = await bar('target="2027-05-01" dismissible');
    part(element, 'dismiss').click();
    await settle();
    expect([shows(element), roomAtTop()]).to.eql([false, '0px']);
    expect(shows(await bar('target="2027-05-01" dismissible'))).to.equal(false);
    expect(shows(await bar('target="2027-06-01" dismissible'))).to.equal(true);
  });

  it('takes no room until show-from', async () => {
    const element = await bar('target="2027-05-01" show-from="2027-04-01T13:00Z"');
    expect([shows(element), roomAtTop()]).to.eql([false, '0px']);
    await advance('1h');
    expect([shows(element), roomAtTop()]).to.eql([true, heightOf(element)]);
  });

  it('moves when its position changes', async () => {
    const element = await bar('duration="1h" position="bottom"');
    expect(element.getBoundingClientRect().bottom).to.be.closeTo(innerHeight, 1);
    element.position = 'inline';
    await settle();
    expect([getComputedStyle(element).position, shows(element)]).to.eql(['static', true]);
  });

  it('names a bad position, and shows its children as they are', async () => {
    const element = await bar('duration="1h" position="left"');
    expect(logged.join()).to.match(/position.*left/);
    expect([...element.children].map(shows)).to.eql([true, true]);
    expect(roomAtTop()).to.equal('0px');
  });

  it('fills fields in the middle of a sentence', async () => {
    const element = await mount(
      '<countdown-bar duration="3h" variant="custom">Only <b data-timer="hours"></b> hours left</countdown-bar>',
    );
    expect([element.textContent, shows(element.firstElementChild)]).to.eql([
      'Only 03 hours left',
      true,
    ]);
  });

  it('speaks the page’s language', async () => {
    const element = await bar('duration="1h" lang="de" dismissible');
    const labels = ['base', 'dismiss'].map((name) =>
      part(element, name).getAttribute('aria-label'),
    );
    expect(labels).to.eql(['Ankündigung', 'Ausblenden']);
  });

  for (const style of [
    '',
    '--tickwell-accent:#ffd400',
    '--tickwell-accent:#e11d48',
    '--tickwell-background:#111',
  ]) {
    it(`is accessible with "${style}", whatever the page says of links`, async () => {
      const markup = `<div><style>a { color: #888 }</style>
        <countdown-bar duration="1h" dismissible style="${style}">${CHILDREN}</countdown-bar></div>`;
      await expect(await mount(markup, { selector: 'countdown-bar' })).to.be.accessible();
    });
  }
});

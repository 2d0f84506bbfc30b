import { expect } from '@open-wc/testing';
import 'tickwell/countdown-timer';
import {
  mount,
  part,
  settle,
  textOf,
  typesOf,
  useErrorLog,
  useFakeClock,
} from '../../support/elements.js';

const timer = (attributes, children = '') =>
  mount(`<countdown-timer timezone="UTC" ${attributes}>${children}</countdown-timer>`);
const spoken = ({ shadowRoot }) =>
  shadowRoot.querySelector('[role=timer]').getAttribute('aria-label');

describe('<countdown-timer since>', () => {
  const clock = useFakeClock('2027-02-26T12:00:00Z');
  const units = 'units="years months days"';

  it('counts up in years and months, with no sign, no controls and no end', async () => {
    const since = await timer(
      `since="2020-03-05" ${units} controls expire-action="hide"`,
      '<p slot="expired">Over</p>',
    );
    expect([textOf(since), spoken(since)]).to.eql([
      '06years11months21days',
      '6 years, 11 months, 21 days elapsed',
    ]);
    expect([!!part(since, 'controls'), since.offsetWidth > 0, typesOf(since)]).to.eql([
      false,
      true,
      ['timer-start'],
    ]);
  });

  it('ticks as text, and follows a new date', async () => {
    const since = await timer('since="2027-02-26 11:00" variant="text"');
    clock.advance('1s');
    expect(textOf(since)).to.equal('1:00:01');
    since.since = new Date(clock.now());
    await settle();
    expect(textOf(since)).to.equal('00:00');
  });

  it('differs from overtime by its sign', async () => {
    expect(textOf(await timer(`target="2020-03-05" overtime ${units}`))).to.equal(
      '+06years11months21days',
    );
  });
});

describe('<countdown-timer except>', () => {
  useFakeClock('2030-12-24T18:00:00Z');
  const errors = useErrorLog();
  const order = (except) =>
    timer(`variant="text" target="17:00" repeat="daily" except="${except}"`);

  it('counts to the next day that is not skipped', async () => {
    expect(textOf(await order('2030-12-25/2030-12-26'))).to.equal('2d 23:00:00');
  });

  it('names a bad date', async () => {
    const { events } = await order('2030-12-25, 2030-12-32');
    expect([events[0].code, errors.length]).to.eql(['invalid-date', 1]);
    expect(events[0].message).to.include('except: "2030-12-32"');
  });
});

import { expect } from '@open-wc/testing';
import {
  allLocales,
  misreadMonths,
  roundTripDates,
  roundTripDurations,
} from '../support/round-trip.js';

describe("reading back what this browser's Intl writes, in every language", () => {
  for (const [what, roundTrip] of [
    ['dates', roundTripDates],
    ['durations', roundTripDurations],
  ]) {
    it(`reads 97% of ${what}, and none wrongly`, () => {
      const { total, read, wrong, refused, summary } = roundTrip(allLocales());
      console.log(`${what}: ${summary}`);
      expect(wrong).to.deep.equal([]);
      expect(total).to.be.above(500);
      expect(read / total, refused.slice(0, 30).join('\n')).to.be.at.least(0.97);
    }).timeout(110_000);
  }

  it('takes no month for another', () => {
    expect(misreadMonths(allLocales())).to.deep.equal([]);
  }).timeout(110_000);
});

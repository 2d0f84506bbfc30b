import { expect } from '@open-wc/testing';
import { CountdownTimer } from 'tickwell/elements';
import { mount, settle, textOf, useFakeClock } from '../../support/elements.js';

describe("an element's options", () => {
  useFakeClock('2027-04-01T12:00:00Z');

  it('may be set before it is defined, and then overrule its first attributes only', async () => {
    const timer = await mount('<late-timer variant="text" duration="1m"></late-timer>');
    Object.assign(timer, { duration: '2m', format: 'S' });
    customElements.define('late-timer', class extends CountdownTimer {});
    await settle();
    expect(textOf(timer)).to.equal('120');
    timer.setAttribute('duration', '3m');
    timer.format = 'M';
    await settle();
    expect(textOf(timer)).to.equal('3');
  });

  it("live beside a subclass's own reactive properties and accessors", async () => {
    class Labelled extends CountdownTimer {
      static properties = { position: { type: Number } };
      get duration() {
        return super.duration;
      }
      set duration(minutes) {
        super.duration = `${minutes}m`;
      }
    }
    customElements.define('labelled-timer', Labelled);
    const timer = await mount(
      '<labelled-timer variant="text" duration="5" position="2"></labelled-timer>',
    );
    expect([textOf(timer), timer.duration, timer.position]).to.eql(['05:00', '5m', 2]);
  });
});

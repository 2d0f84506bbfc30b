import { expect } from '@open-wc/testing';
import 'tickwell/interval-timer';
import { mount, part, settle, useFakeClock } from '../../support/elements.js';

describe('<interval-timer variant="custom">', () => {
  const clock = useFakeClock();
  const fields = 'phase minutes seconds seconds-label round rounds set sets next'.split(' ');
  const mountTimer = (more = '') =>
    mount(
      `<div>
        <interval-timer id="gym" variant="custom" ${more} work="70s" rest="5s" rounds="2" sound="false">
          ${fields.map((name) => `<b data-timer="${name}"></b>`).join('')}
          ${['toggle', 'skip', 'back'].map((name) => `<button data-timer="${name}">x</button>`).join('')}
        </interval-timer>
        <button commandfor="gym" command="--skip">Skip</button>
      </div>`,
      { selector: 'interval-timer' },
    );
  const shown = (timer) => [...timer.querySelectorAll('b')].map((b) => b.textContent).join('|');
  const press = (timer, name) => timer.querySelector(`[data-timer=${name}]`).click();

  it("keeps the page's own markup current, and obeys its buttons", async () => {
    const timer = await mountTimer();
    expect(shown(timer)).to.equal('Work|01|10|seconds|1|2|1|1|Rest');
    press(timer, 'toggle');
    clock.advance('74s');
    expect(shown(timer)).to.equal('Rest|00|01|second|1|2|1|1|Work');
    press(timer, 'back');
    expect(timer.snapshot.text).to.equal('00:05');
    press(timer, 'skip');
    expect(shown(timer)).to.equal('Work|01|10|seconds|2|2|1|1|');
    timer.nextElementSibling.click();
    expect(shown(timer)).to.equal('Finished|00|00|seconds|2|2|1|1|');
  });

  it('gives its children the progress of the phase, and nothing of its own look', async () => {
    const timer = await mountTimer(
      'autostart rounds="infinite" style="display:flex;color:rgb(1,2,3);text-transform:uppercase"',
    );
    clock.advance('35s');
    const style = getComputedStyle(timer.firstElementChild);
    expect([style.getPropertyValue('--tickwell-progress'), shown(timer)]).to.eql([
      '0.5',
      'Work|00|35|seconds|1|∞|1|1|Rest',
    ]);
    expect([style.color, style.textTransform, style.display, timer.offsetWidth]).to.eql([
      'rgb(1, 2, 3)',
      'uppercase',
      'block',
      timer.parentNode.offsetWidth,
    ]);
  });

  it('announces phases, and draws its own buttons and form only when asked', async () => {
    const timer = await mountTimer('autostart');
    expect([
      timer.shadowRoot.querySelector('[aria-live]').textContent,
      timer.shadowRoot.querySelector('[role=timer]').getAttribute('aria-label'),
      !!part(timer, 'button'),
    ]).to.eql(['Work. Round 1 of 2, 1 minute, 10 seconds', '1 minute, 10 seconds left', false]);
    timer.controls = timer.settings = true;
    await settle();
    part(timer, 'skip').click();
    expect([timer.firstElementChild.textContent, !!part(timer, 'settings')]).to.eql(['Rest', true]);
  });
});

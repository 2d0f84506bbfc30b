import { expect } from '@open-wc/testing';
import 'tickwell/interval-timer';
import { mount, part, settle, textOf, useFakeClock } from '../../support/elements.js';

describe('<interval-timer settings>', () => {
  const clock = useFakeClock();
  const PLAN = 'work="30s" rest="10s" rounds="2"';
  const mountForm = (more = PLAN) =>
    mount(`<interval-timer settings sound="false" ${more}></interval-timer>`);
  const input = (timer, name) => timer.shadowRoot.querySelector(`[name="${name}"]`);
  const press = (timer, label) => timer.shadowRoot.querySelector(`[aria-label="${label}"]`).click();
  const totalOf = (timer) => timer.snapshot.totalDuration / 1000;
  const problems = (timer) =>
    [...timer.shadowRoot.querySelectorAll('[role=alert]')].map((node) => node.textContent).join('');
  const type = (timer, name, text) => {
    input(timer, name).value = text;
    input(timer, name).dispatchEvent(new Event('change', { bubbles: true }));
  };

  it('changes the plan by its steppers, within bounds, and leaves the attributes alone', async () => {
    const timer = await mountForm();
    press(timer, 'Increase: Rounds');
    press(timer, 'Increase: Work');
    for (let presses = 0; presses < 5; presses++) press(timer, 'Decrease: Rest');
    expect([textOf(timer), totalOf(timer)]).to.eql(['00:35', 107]);
    press(timer, 'Increase: Rest');
    expect([input(timer, 'rest-seconds').value, timer.getAttribute('work')]).to.eql(['05', '30s']);
  });

  it('takes typed values, in any digits, and carries seconds into minutes', async () => {
    const timer = await mountForm();
    type(timer, 'work-seconds', ' 90 ');
    type(timer, 'rounds', '٣');
    const shown = ['rounds', 'work-minutes', 'work-seconds'].map(
      (name) => input(timer, name).value,
    );
    expect([shown, totalOf(timer)]).to.eql([['3', '01', '30'], 290]);
  });

  it('refuses a bad value in place, and keeps what was typed and the plan', async () => {
    const timer = await mountForm();
    for (const text of ['', '0', '1000', '2.5', '-1', 'lots']) {
      type(timer, 'rounds', text);
      expect(problems(timer)).to.equal('Enter a whole number from 1 to 999.');
      expect([input(timer, 'rounds').value, totalOf(timer)]).to.eql([text, 70]);
    }
    type(timer, 'work-seconds', '0');
    expect(input(timer, 'rounds').value).to.equal('lots');
    type(timer, 'rounds', '2');
    expect(problems(timer)).to.equal('Enter a time from 00:01 to 1440:00.');
    expect(input(timer, 'work-seconds').getAttribute('aria-invalid')).to.equal('true');
    timer.start();
    timer.reset();
    expect([problems(timer), input(timer, 'work-seconds').value]).to.eql(['', '30']);
  });

  it('is locked while it runs, and while paused keeps the rounds locked', async () => {
    const timer = await mountForm();
    const enabled = () => part(timer, 'settings').querySelectorAll(':enabled').length;
    timer.start();
    expect(enabled()).to.equal(0);
    timer.pause();
    expect([enabled(), input(timer, 'rounds').disabled]).to.eql([8, true]);
    timer.resume();
    clock.advance('70s');
    press(timer, 'Increase: Rounds');
    expect([enabled(), timer.snapshot.status, totalOf(timer)]).to.eql([12, 'idle', 110]);
  });

  it("turns the rest off for one round, and then brings the user's choice back", async () => {
    const timer = await mountForm();
    const box = input(timer, 'restOn');
    for (const choice of [true, false, true]) {
      if (box.checked !== choice) box.click();
      press(timer, 'Decrease: Rounds');
      expect([box.checked, box.disabled]).to.eql([false, true]);
      expect(input(timer, 'rest-seconds').disabled).to.be.true;
      press(timer, 'Increase: Rounds');
      expect([box.checked, box.disabled, totalOf(timer)]).to.eql([choice, false, choice ? 70 : 60]);
    }
  });

  it('can end an endless plan, and drops the long rest with the rest', async () => {
    const timer = await mountForm('preset="pomodoro"');
    expect(totalOf(timer)).to.equal(Infinity);
    input(timer, 'endless').click();
    press(timer, 'Increase: Rounds');
    expect(totalOf(timer) / 60).to.equal(155);
    input(timer, 'restOn').click();
    expect(totalOf(timer) / 60).to.equal(125);
  });

  it('offers only the rounds of a list of phases, and a plan where there is none', async () => {
    const listed = await mountForm(`phases='[{"duration":"5s"}]'`);
    press(listed, 'Increase: Rounds');
    expect([totalOf(listed), listed.shadowRoot.querySelectorAll('input').length]).to.eql([10, 1]);
    expect(textOf(await mountForm(''))).to.equal('00:40');
  });

  it('keeps choices through other attributes, and drops them for a new plan', async () => {
    const timer = await mountForm();
    type(timer, 'rounds', '5');
    timer.setAttribute('variant', 'text');
    expect(timer.snapshot.rounds).to.equal(5);
    timer.setAttribute('rounds', '7');
    await settle();
    expect([timer.snapshot.rounds, input(timer, 'rounds').value]).to.eql([7, '7']);
  });

  it('shares choices and the run under persist', async () => {
    const one = await mountForm(`${PLAN} persist="a"`);
    const other = await mountForm(`${PLAN} persist="a"`);
    type(one, 'work-seconds', '45');
    one.toggleMute();
    one.start();
    clock.advance('5s');
    const later = await mountForm(`${PLAN} persist="a" speech`);
    expect([textOf(other), textOf(later)]).to.eql(['00:40', '00:40']);
    expect(part(later, 'mute').getAttribute('aria-pressed')).to.equal('true');
  });

  it('does not bring a finished run back with its plan', async () => {
    const timer = await mountForm(`${PLAN} persist="a"`);
    timer.start();
    clock.advance('70s');
    press(timer, 'Increase: Rounds');
    press(timer, 'Decrease: Rounds');
    expect(timer.snapshot.status).to.equal('idle');
  });

  it('takes up to 999 rounds and 24 hours', async () => {
    const timer = await mountForm();
    type(timer, 'rounds', '999');
    type(timer, 'work-seconds', '0');
    type(timer, 'work-minutes', '1440');
    press(timer, 'Increase: Work');
    expect([timer.snapshot.rounds, textOf(timer), problems(timer)]).to.eql([999, '24:00:00', '']);
  });

  it('stays usable under autostart, in every tab, and still starts a new plan of the page', async () => {
    const timer = await mountForm(`${PLAN} autostart persist="a"`);
    const other = await mountForm(`${PLAN} autostart persist="a"`);
    timer.reset();
    for (let presses = 0; presses < 3; presses++) {
      press(timer, 'Increase: Rounds');
      await settle();
    }
    for (const { snapshot } of [timer, other]) {
      expect(snapshot).to.include({ status: 'idle', rounds: 5 });
    }
    timer.work = '1m';
    await settle();
    expect(timer.snapshot).to.include({ status: 'running', rounds: 2 });
  });

  it("keeps typing from the page's shortcuts, but not Escape, Tab or Ctrl+K", async () => {
    const timer = await mountForm();
    const heard = [];
    for (const name of ['keydown', 'keypress', 'keyup']) {
      timer.parentNode.addEventListener(name, ({ key }) => heard.push(key));
      for (const key of ['1', 'r', 'Backspace', 'ArrowLeft', 'Escape', 'Tab', 'k']) {
        const init = { key, ctrlKey: key === 'k', bubbles: true, composed: true };
        input(timer, 'rounds').dispatchEvent(new KeyboardEvent(name, init));
      }
    }
    expect(heard.join(' ')).to.equal('Escape Tab k Escape Tab k Escape Tab k');
  });

  it("has the long break only where the plan has one, and drops it for the page's new one", async () => {
    expect(!!input(await mountForm(), 'long-rest-minutes')).to.be.false;
    const timer = await mountForm('preset="pomodoro" rounds="5"');
    type(timer, 'long-rest-minutes', '30');
    expect(totalOf(timer) / 60).to.equal(5 * 25 + 3 * 5 + 30);
    timer.longRest = '20m';
    await settle();
    expect(input(timer, 'long-rest-minutes').value).to.equal('20');
  });

  for (const more of ['', 'autostart']) {
    it(`changes lengths while paused and keeps the round, in every tab ${more}`, async () => {
      const plan = `preset="pomodoro" persist="a" ${more}`;
      const [timer, other] = [await mountForm(plan), await mountForm(plan)];
      timer.start();
      clock.advance('70m');
      timer.pause();
      timer.events.length = 0;
      type(timer, 'work-minutes', '50');
      press(timer, 'Increase: Break');
      await settle();
      for (const one of [timer, other, await mountForm(plan)]) {
        expect(one.snapshot).to.include({ status: 'paused', round: 3, text: '40:00' });
      }
      expect(timer.events).to.eql([]);
      timer.resume();
      clock.advance('40m');
      expect(other.snapshot).to.include({ round: 3, text: '06:00' });
    });
  }

  it('stays in a phase that is cut to less than has been done of it', async () => {
    const timer = await mountForm();
    timer.start();
    clock.advance('22s');
    timer.pause();
    type(timer, 'work-seconds', '10');
    expect(timer.snapshot).to.include({ status: 'paused', phaseIndex: 0, text: '00:01' });
    type(timer, 'work-seconds', '40');
    expect(textOf(timer)).to.equal('00:18');
  });

  it('ignores stored choices that are damaged', async () => {
    type(await mountForm(`${PLAN} persist="a"`), 'rounds', '3');
    const saved = JSON.parse(localStorage['tickwell:settings:a']);
    localStorage['tickwell:settings:a'] = JSON.stringify({ ...saved, work: -1, restOn: 'no' });
    expect(totalOf(await mountForm(`${PLAN} persist="a"`))).to.equal(110);
  });
});

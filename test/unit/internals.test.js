import { expect } from '@open-wc/testing';
import { CountdownTimer } from 'tickwell/elements';
import { mount, useFakeClock } from '../support/elements.js';

describe('a subclass that calls attachInternals()', () => {
  const clock = useFakeClock();

  class FormTimer extends CountdownTimer {
    static formAssociated = true;

    attach() {
      const internals = this.attachInternals();
      internals.states.add('graded');
      internals.setFormValue('quiz');
    }
  }
  customElements.define('late-timer', FormTimer);
  customElements.define(
    'early-timer',
    class extends FormTimer {
      constructor() {
        super();
        this.attach();
      }
    },
  );

  for (const [when, tag] of [
    ['in its constructor', 'early-timer'],
    ['after it has been drawn', 'late-timer'],
  ]) {
    it(`${when} has its own states and the timer's`, async () => {
      const form = await mount(`<form><${tag} name="timer" duration="5s"></${tag}></form>`);
      const timer = form.firstChild;
      if (tag === 'late-timer') timer.attach();
      const states = () =>
        ['running', 'finished', 'graded'].filter((name) => timer.matches(`:state(${name})`));
      expect(states()).to.eql(['running', 'graded']);
      clock.advance('5s');
      expect(states()).to.eql(['finished', 'graded']);
      expect(new FormData(form).get('timer')).to.equal('quiz');
    });
  }
});

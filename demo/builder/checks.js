// What the builder tells the user of their settings. The timer itself checks dates, zones and lengths.
import { FIELDS } from './fields.js';
import { HEX } from './state.js';

const isWebAddress = (text) => /^([/#?]|https?:\/\/\S)/i.test(text);

function findPhaseProblem(json) {
  for (const [at, { label, duration }] of JSON.parse(json).entries()) {
    // In a list, the timer would take a bare number for milliseconds.
    if (!/[^\d\s.,]/.test(duration)) {
      return `Give “${label ?? `Phase ${at + 1}`}” a length with a unit, such as 45s or 2m.`;
    }
  }
}

/** What stands in the way of any code. */
export function findProblem(state) {
  if (state.type === 'trial' && state.timezone === 'visitor') {
    return 'A trial ends at one moment everywhere. Choose the time zone of its date.';
  }
  for (const { name, label, required, control, isAddress } of FIELDS) {
    if (required && state[name] === '') return `Fill in “${label}”.`;
    if (isAddress && state[name] && !isWebAddress(state[name])) {
      return `“${label}” must be a path such as /sale, or begin with https://.`;
    }
    if (control === 'color' && state[name] && !HEX.test(state[name])) {
      return `“${label}” is not a colour. Write it as #3451d1.`;
    }
  }
  return state.phases && findPhaseProblem(state.phases);
}

/** What is allowed, but seldom meant. Ask only once the timer has accepted the settings. */
export function findWarning(state) {
  const timeZone = state.timezone === 'visitor' ? undefined : state.timezone;
  const instantOf = (name) =>
    state[name] ? Tickwell.parseInstant(state[name], { timeZone }) : NaN;
  if (!state.repeat && instantOf('target') <= Date.now()) {
    return 'This date has passed, so visitors will see only the end. Check “Ends at”.';
  }
  if (instantOf('since') > Date.now())
    return 'This date is still to come, so there is nothing to count yet.';
  if (!state.repeat && instantOf('show-from') >= instantOf('target')) {
    return '“Not before” is after the end, so visitors will never see it count.';
  }
}

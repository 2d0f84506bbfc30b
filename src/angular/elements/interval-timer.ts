// Generated from the elements by "npm run generate". Do not edit.
import { Directive, type OutputRef } from '@angular/core';
import { IntervalTimer as Element } from '../../elements/interval-timer/interval-timer.js';
import type { TagEvents } from '../../tags/elements.js';
import { ElementDirective } from './element-directive.js';

type Events = TagEvents['interval-timer'];

/** Times rounds of work and rest, for a gym or a Pomodoro. */
@Directive({
  selector: 'interval-timer',
  exportAs: 'intervalTimer',
  inputs: [
    'preset',
    'work',
    'rest',
    'rounds',
    'phases',
    'prepare',
    'cooldown',
    'sets',
    'setRest',
    'longRest',
    'longRestEvery',
    'autoAdvance',
    'autostart',
    'persist',
    'variant',
    'display',
    'format',
    'rounding',
    'controls',
    'extend',
    'settings',
    'stats',
    'history',
    'dayStarts',
    'sound',
    'volume',
    'muted',
    'pips',
    'halfway',
    'alarm',
    'speech',
    'vibrate',
    'notify',
    'tabTitle',
    'wakeLock',
    'theme',
    'messages',
    'clock',
  ],
  outputs: [
    'timer-start',
    'timer-pause',
    'timer-stop',
    'timer-reset',
    'timer-tick',
    'timer-phase',
    'timer-adjust',
    'timer-expire',
    'timer-error',
  ],
})
export class IntervalTimer extends ElementDirective<Element> {
  /** `pomodoro`, `tabata`, `boxing`, `emom` or `hiit`. The other attributes override it. */
  declare preset: Element['preset'];
  /** The length of a round's work. */
  declare work: Element['work'];
  /** The rest after each round but the last. */
  declare rest: Element['rest'];
  /** Rounds in a set: 1 to 9,999, or `infinite`. */
  declare rounds: Element['rounds'];
  /** One round as a list of `{ label, duration, kind, color }`, or its JSON, in place of work and rest. */
  declare phases: Element['phases'];
  /** Time to get ready, before the first round. */
  declare prepare: Element['prepare'];
  /** Time to cool down, after the last round. */
  declare cooldown: Element['cooldown'];
  /** How many times the rounds are run. */
  declare sets: Element['sets'];
  /** The rest between sets. */
  declare setRest: Element['setRest'];
  /** A longer rest, in place of the usual one every few rounds. */
  declare longRest: Element['longRest'];
  /** The rounds before each long rest. */
  declare longRestEvery: Element['longRestEvery'];
  /** `false` waits for a tap before each phase. `rest` or `work` starts that kind, and the other waits. */
  declare autoAdvance: Element['autoAdvance'];
  /** Starts without waiting for `start()`. */
  declare autostart: Element['autostart'];
  /** A storage key: the run and the settings survive a reload, and are the same in every tab. */
  declare persist: Element['persist'];
  /** `ring`, `digital`, `text`, or `custom` for your own `data-timer` children. */
  declare variant: Element['variant'];
  /** Which of the phase's times shows: `remaining` or `elapsed`. */
  declare display: Element['display'];
  /** The time's form. */
  declare format: Element['format'];
  /** Which way the time left is rounded: `up` or `down`. */
  declare rounding: Element['rounding'];
  /** `false` takes away the buttons and the keys. Under `variant="custom"` they are off unless set. */
  declare controls: Element['controls'];
  /** Adds a button that makes the current phase this much longer. */
  declare extend: Element['extend'];
  /** Shows a form for the rounds, the work, the rest and the long rest. */
  declare settings: Element['settings'];
  /** Shows the rounds done and left, and the total, elapsed and remaining time. */
  declare stats: Element['stats'];
  /** With `persist`, keeps a year of finished work, and shows today's and the last seven days'. */
  declare history: Element['history'];
  /** The time of day at which the history's day begins, such as `04:00`. */
  declare dayStarts: Element['dayStarts'];
  /** `false` for no cues, or the URL of a sound file to play at each phase and at the end. */
  declare sound: Element['sound'];
  /** From 0 to 1, or a percentage. */
  declare volume: Element['volume'];
  /** Holds back sound and speech, until the user says otherwise with the mute button. */
  declare muted: Element['muted'];
  /** `false` leaves out the pips at 3, 2 and 1. */
  declare pips: Element['pips'];
  /** Adds a cue halfway through each work phase. */
  declare halfway: Element['halfway'];
  /** `repeat` plays the cue of a waiting phase until someone answers, for five minutes at most. */
  declare alarm: Element['alarm'];
  /** Speaks each phase's name. */
  declare speech: Element['speech'];
  /** Vibrates at each phase, where the device can. */
  declare vibrate: Element['vibrate'];
  /** Shows a notification at each phase while the page is hidden. Starting asks for permission. */
  declare notify: Element['notify'];
  /** Shows the time and the phase in the tab's title. */
  declare tabTitle: Element['tabTitle'];
  /** `false` lets the screen turn off during a run. */
  declare wakeLock: Element['wakeLock'];
  /** `auto` follows the page around the element, and `system` the viewer's setting. Or `light` or `dark`. */
  declare theme: Element['theme'];
  /** Replaces the element's words, as an object or as JSON. */
  declare messages: Element['messages'];
  /** Another clock than the page's, such as a fake one in a test, or a function that gives the time. */
  declare clock: Element['clock'];

  /** It started, or `resumed`. */
  readonly 'timer-start': OutputRef<Events['timer-start']> = this.output('timer-start');
  /** It was paused, or is `waiting` for a tap. */
  readonly 'timer-pause': OutputRef<Events['timer-pause']> = this.output('timer-pause');
  /** It was stopped before its end. */
  readonly 'timer-stop': OutputRef<Events['timer-stop']> = this.output('timer-stop');
  /** It was reset. */
  readonly 'timer-reset': OutputRef<Events['timer-reset']> = this.output('timer-reset');
  /** The visible time changed. */
  readonly 'timer-tick': OutputRef<Events['timer-tick']> = this.output('timer-tick');
  /** A `phase` began, `late` ms ago. After sleep, only the current one is raised. */
  readonly 'timer-phase': OutputRef<Events['timer-phase']> = this.output('timer-phase');
  /** Time was added to the phase, taken from it, or set. */
  readonly 'timer-adjust': OutputRef<Events['timer-adjust']> = this.output('timer-adjust');
  /** The last phase ended, or had `alreadyExpired` when a stored run was taken up. */
  readonly 'timer-expire': OutputRef<Events['timer-expire']> = this.output('timer-expire');
  /** An option is bad. See `code` and `message`. */
  readonly 'timer-error': OutputRef<Events['timer-error']> = this.output('timer-error');

  /** Starts an idle timer, resumes a paused one, and runs a finished one again. */
  readonly start: Element['start'] = this.command('start');
  /** Holds a running timer where it is. On a waiting one, it stops the alarm. */
  readonly pause: Element['pause'] = this.command('pause');
  /** Carries on after a pause. */
  readonly resume: Element['resume'] = this.command('resume');
  /** Pauses a running timer, and starts any other. */
  readonly toggle: Element['toggle'] = this.command('toggle');
  /** Goes back to the start, and runs. A plan has no one length, so `to` only gets a warning. */
  readonly restart: Element['restart'] = this.command('restart');
  /** Goes to the next phase, or from the last one to the end. */
  readonly skip: Element['skip'] = this.command('skip');
  /** Begins the phase again, or in its first two seconds goes to the one before. */
  readonly back: Element['back'] = this.command('back');
  /** Mutes or unmutes as the mute button does. Under `persist` the choice is kept. */
  readonly toggleMute: Element['toggleMute'] = this.command('toggleMute');
  /** Forgets the finished work of every day, in every tab. */
  readonly clearHistory: Element['clearHistory'] = this.command('clearHistory');
  /** Ends the run here, with no expiry. */
  readonly stop: Element['stop'] = this.command('stop');
  /** Goes back to the start, and waits. It takes a new length or target, as `restart` does. */
  readonly reset: Element['reset'] = this.command('reset');
  /** Adds to the time shown. */
  readonly addTime: Element['addTime'] = this.command('addTime');
  /** Takes from the time shown. */
  readonly subtractTime: Element['subtractTime'] = this.command('subtractTime');
  /** Sets the time shown. */
  readonly setTime: Element['setTime'] = this.command('setTime');

  constructor() {
    super(Element);
  }

  /** The finished work of each day that has some, oldest first. It is empty without `history`. */
  get days(): Element['days'] {
    return this.read('days');
  }
  /** The state of the timer, right now. Reading it draws nothing and raises nothing. */
  get snapshot(): Element['snapshot'] {
    return this.read('snapshot');
  }
}

import { Component, signal } from '@angular/core';
import { injectCountdown } from 'tickwell/angular';
import { CountdownTimer, IntervalTimer } from 'tickwell/angular/elements';

@Component({
  selector: 'app-timers',
  imports: [CountdownTimer, IntervalTimer],
  template: `
    <main>
      <h2>A deadline</h2>
      <countdown-timer id="sale" [target]="deadline">
        <p slot="expired">The sale has ended.</p>
      </countdown-timer>
      <h2>Inputs, events and a reference</h2>
      <div class="row">
        <countdown-timer
          #timer="countdownTimer"
          id="break"
          variant="text"
          format="MM:SS"
          [duration]="{ minutes: minutes() }"
          (timer-expire)="note.set('The break is ' + $event.detail.status + '.')"
        />
        <button id="longer" (click)="minutes.set(minutes() + 5)">Longer break</button>
        <button id="finish" (click)="timer.setTime(0)">Finish now</button>
      </div>
      <p id="note">{{ note() }}</p>
      <h2>Signals</h2>
      <p id="headless">{{ focus.text() }}</p>
      <h2>Your own markup</h2>
      <countdown-timer variant="custom" [target]="deadline">
        <b data-timer="weeks"></b> weeks and <b data-timer="hours"></b> hours to go
      </countdown-timer>
      <h2>Intervals</h2>
      <interval-timer id="workout" preset="tabata" />
    </main>
  `,
})
export class Timers {
  readonly deadline = new Date('2040-01-01T00:00:00Z');
  readonly minutes = signal(5);
  readonly note = signal('');
  readonly focus = injectCountdown('25m', { format: 'MM:SS' });
}

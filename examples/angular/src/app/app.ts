import { Component, inject } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { injectTrialStatus } from 'tickwell/angular';
import { Session } from './session';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <h1>Tickwell with Angular</h1>
    <nav>
      <a routerLink="/">Timers</a>
      <a routerLink="/account">Account</a>
    </nav>
    @if (session.account()) {
      <p id="trial">Trial: {{ trial.daysRemaining() }} days</p>
      <button id="sign-out" (click)="session.account.set(null)">Sign out</button>
      <router-outlet />
    } @else {
      <p>Signed out.</p>
    }
  `,
})
export class App {
  readonly session = inject(Session);
  readonly trial = injectTrialStatus();
}

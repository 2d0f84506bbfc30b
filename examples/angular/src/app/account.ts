import { Component } from '@angular/core';

@Component({
  selector: 'app-account',
  template: `
    <main id="account">
      <h2>Account</h2>
      <p>The timers are unmounted, and the trial banner stays.</p>
    </main>
  `,
})
export class Account {}

import { Injectable, signal } from '@angular/core';

const DAY = 24 * 60 * 60 * 1000;

/** The account of the user who is signed in. A real app takes it from its own server. */
@Injectable({ providedIn: 'root' })
export class Session {
  readonly account = signal<{ trialEndDate: number; paid: boolean } | null>({
    trialEndDate: Date.now() + 14 * DAY,
    paid: false,
  });
}

import { inject, provideZoneChangeDetection, provideZonelessChangeDetection } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { provideTrial } from 'tickwell/angular';
import { Account } from './account';
import { Session } from './session';

export const providers = [
  // The app is zoneless, unless it is built with `--configuration zone`.
  'Zone' in globalThis ? provideZoneChangeDetection() : provideZonelessChangeDetection(),
  provideClientHydration(),
  provideRouter([
    { path: '', loadComponent: () => import('./timers').then(({ Timers }) => Timers) },
    { path: 'account', component: Account },
  ]),
  provideTrial(() => {
    const account = inject(Session).account();
    return account && { ...account, upgradeUrl: '/account', position: 'bottom' };
  }),
];

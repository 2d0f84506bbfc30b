import '@ionic/core/css/ionic.bundle.css';
import '@ionic/core/css/palettes/dark.class.css';
import { defineCustomElements } from '@ionic/core/loader';
import { isDark, PAGES, ROWS } from './content.js';

document.documentElement.classList.toggle('ion-palette-dark', isDark());
document.body.innerHTML = `<ion-app>
  <ion-tabs><ion-tab tab="Dashboard"><div class="ion-page">
      <ion-header><ion-toolbar><ion-title>Acme</ion-title>
        <ion-buttons slot="end"><ion-button id="account" data-open="menu">Account</ion-button></ion-buttons></ion-toolbar></ion-header>
      <ion-content><ion-button id="new" data-open="modal">New</ion-button>
        <ion-list>${ROWS.map((name) => `<ion-item button>${name}</ion-item>`).join('')}</ion-list></ion-content></div></ion-tab>
    <ion-tab-bar slot="bottom">${PAGES.map((name) => `<ion-tab-button tab="${name}">${name}</ion-tab-button>`).join('')}</ion-tab-bar>
  </ion-tabs>
  <ion-popover trigger="account"><ion-item class="probe-menu">Profile</ion-item></ion-popover>
  <ion-modal trigger="new"><ion-toolbar class="probe-modal"><ion-title>New project</ion-title></ion-toolbar></ion-modal>
</ion-app>`;
defineCustomElements(window);

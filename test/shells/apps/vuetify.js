import 'vuetify/dist/vuetify.css';
import { createApp } from 'vue/dist/vue.esm-bundler.js';
import { createVuetify } from 'vuetify/dist/vuetify.esm.js';
import { isDark, PAGES, ROWS } from './content.js';

createApp({
  data: () => ({ PAGES, ROWS }),
  template: `<v-app>
    <v-navigation-drawer><v-list><v-list-item v-for="name in PAGES" href="#" :title="name" /></v-list>
      <template #append><v-btn block>Sign out</v-btn></template></v-navigation-drawer>
    <v-app-bar title="Acme"><v-btn data-open="menu">Account
      <v-menu activator="parent"><v-list class="probe-menu"><v-list-item title="Profile" /></v-list></v-menu></v-btn></v-app-bar>
    <v-main><v-container>
      <v-btn data-open="modal">New<v-dialog activator="parent" width="300"><v-card class="probe-modal" title="New project" /></v-dialog></v-btn>
      <v-btn data-open="tooltip">?<v-tooltip activator="parent" location="top" content-class="probe-tooltip" text="Help" /></v-btn>
      <v-card v-for="name in ROWS" class="mt-4 pa-4"><v-btn variant="text">{{ name }}</v-btn></v-card>
    </v-container></v-main>
    <v-bottom-navigation><v-btn v-for="name in PAGES.slice(0, 3)">{{ name }}</v-btn></v-bottom-navigation>
  </v-app>`,
})
  .use(createVuetify({ theme: { defaultTheme: isDark() ? 'dark' : 'light' } }))
  .mount('#app');

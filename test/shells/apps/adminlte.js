import '../node_modules/admin-lte/dist/css/adminlte.css';
import 'admin-lte';
import * as bootstrap from 'bootstrap';
import { CONTENT, MENU, mount, navItems } from './bootstrap-parts.js';
import { isDark } from './content.js';

localStorage.setItem('lte-theme', isDark() ? 'dark' : 'light');
mount(
  `<div class="app-wrapper">
    <nav class="app-header navbar navbar-expand bg-body"><div class="container-fluid">
      <a class="nav-link" data-lte-toggle="sidebar" href="#" role="button">Menu</a>${MENU}</div></nav>
    <aside class="app-sidebar bg-body-secondary shadow" data-bs-theme="dark">
      <div class="sidebar-brand"><a href="#" class="brand-link"><span class="brand-text">Acme</span></a></div>
      <div class="sidebar-wrapper"><nav class="mt-2">
        <ul class="nav sidebar-menu flex-column" role="menu">${navItems((name) => `<p>${name}</p>`)}</ul></nav></div></aside>
    <main class="app-main"><div class="app-content"><div class="container-fluid">${CONTENT}</div></div></main>
    <footer class="app-footer"><a href="#">Terms</a></footer></div>`,
  bootstrap,
  'layout-fixed fixed-header fixed-footer sidebar-expand-lg bg-body-tertiary',
);

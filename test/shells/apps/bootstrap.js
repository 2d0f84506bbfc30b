import 'bootstrap/dist/css/bootstrap.css';
import * as bootstrap from 'bootstrap';
import { CONTENT, MENU, mount, navItems } from './bootstrap-parts.js';

mount(
  `<header class="navbar fixed-top bg-body-tertiary px-3"><a class="navbar-brand" href="#">Acme</a>${MENU}</header>
  <div class="d-flex min-vh-100" style="padding-top: 56px">
    <nav class="d-none d-md-flex flex-column position-sticky border-end p-3"
      style="top: 56px; width: 200px; height: calc(100vh - 56px)">
      <ul class="nav flex-column mb-auto">${navItems()}</ul><a href="#">Sign out</a></nav>
    <main class="flex-grow-1 px-3">${CONTENT}</main></div>`,
  bootstrap,
);

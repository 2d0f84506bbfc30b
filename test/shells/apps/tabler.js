import '@tabler/core/dist/css/tabler.css';
import * as tabler from '@tabler/core';
import { CONTENT, MENU, mount, navItems } from './bootstrap-parts.js';

mount(
  `<div class="page">
    <aside class="navbar navbar-vertical navbar-expand-lg" data-bs-theme="dark"><div class="container-fluid">
      <button class="navbar-toggler" data-bs-toggle="collapse" data-bs-target="#side" aria-label="Menu">
        <span class="navbar-toggler-icon"></span></button>
      <a class="navbar-brand" href="#">Acme</a>
      <div id="side" class="collapse navbar-collapse"><ul class="navbar-nav">${navItems()}</ul></div></div></aside>
    <div class="page-wrapper">
      <header class="navbar sticky-top"><div class="container-xl">${MENU}</div></header>
      <div class="page-body"><div class="container-xl">${CONTENT}</div></div>
      <footer class="footer"><div class="container-xl"><a href="#">Terms</a></div></footer></div></div>`,
  tabler,
);

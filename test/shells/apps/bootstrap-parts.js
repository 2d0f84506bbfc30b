// The markup that the three shells built on Bootstrap share.
import { isDark, PAGES, ROWS } from './content.js';

export const navItems = (wrap = (name) => name) =>
  PAGES.map(
    (name) => `<li class="nav-item"><a class="nav-link" href="#">${wrap(name)}</a></li>`,
  ).join('');

export const MENU = `<div class="dropdown ms-auto">
  <button data-open="menu" class="btn btn-sm btn-secondary" data-bs-toggle="dropdown">Account</button>
  <div class="dropdown-menu dropdown-menu-end probe-menu"><a class="dropdown-item" href="#">Profile</a></div></div>`;

export const CONTENT = `<div class="d-flex gap-2 my-3">
    <button data-open="modal" class="btn btn-primary" data-bs-toggle="modal" data-bs-target="#modal">New</button>
    <button data-open="drawer" class="btn btn-secondary" data-bs-toggle="offcanvas" data-bs-target="#drawer">Filter</button>
    <button data-open="tooltip" class="btn btn-secondary" title="Help">?</button></div>
  ${ROWS.map((name) => `<div class="card mb-3"><div class="card-body"><a href="#" class="stretched-link">${name}</a></div></div>`).join('')}`;

export function mount(markup, { Tooltip }, bodyClass = '') {
  document.documentElement.dataset.bsTheme = isDark() ? 'dark' : 'light';
  document.body.className = bodyClass;
  document.body.innerHTML = `${markup}
    <div id="modal" class="modal fade" tabindex="-1"><div class="modal-dialog"><div class="modal-content probe-modal">
      <div class="modal-body">New project</div></div></div></div>
    <div id="drawer" class="offcanvas offcanvas-end probe-drawer" tabindex="-1"><div class="offcanvas-body">Filters</div></div>`;
  new Tooltip('[data-open=tooltip]', { customClass: 'probe-tooltip' });
}

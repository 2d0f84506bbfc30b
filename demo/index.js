import { examples } from './examples.js';
import { addCopyButton, highlight } from './source.js';

for (const { title, about, code } of examples) {
  const card = document.querySelector('#example').content.firstElementChild.cloneNode(true);
  card.querySelector('h2').textContent = title;
  card.querySelector('p').textContent = about;
  card.querySelector('code').append(...highlight(code));
  document.querySelector('#examples').append(card);
  // Unlike innerHTML, this runs the example's scripts.
  card.querySelector('.live').append(document.createRange().createContextualFragment(code));
}

document.querySelectorAll('.source').forEach(addCopyButton);

document.querySelector('#new-year').target = `${new Date().getFullYear() + 1}-01-01`;

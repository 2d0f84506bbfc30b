import { designs } from './own-markup-designs.js';
import { addCopyButton, highlight } from './source.js';

for (const { title, about, code } of designs) {
  const card = document.querySelector('#design').content.firstElementChild.cloneNode(true);
  card.querySelector('h2').textContent = `${title}: source`;
  card.querySelector('summary span').textContent = about;
  card.querySelector('code').append(...highlight(code));
  card.querySelector('.live').innerHTML = code;
  addCopyButton(card.querySelector('.source'));
  document.querySelector('#designs').append(card);
}

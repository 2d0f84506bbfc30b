import { trial } from './trial.js';

const $ = (selector) => document.querySelector(selector);

async function showNotes(request) {
  const response = await fetch('/api/notes', request);
  if (response.status === 401) return location.assign('/sign-in');
  $('#closed').hidden = response.status !== 402;
  $('#open').hidden = response.status === 402;
  if (!response.ok) return;
  const item = (textContent) => Object.assign(document.createElement('li'), { textContent });
  $('#notes').replaceChildren(...(await response.json()).map(item));
}

$('form').addEventListener('submit', (event) => {
  event.preventDefault();
  showNotes({ method: 'POST', body: new URLSearchParams(new FormData(event.target)) });
  event.target.reset();
});

// Access comes and goes with the trial's status. Its first change is the endpoint's first answer.
trial.on('status', () => showNotes());

// Stripe sends the customer back before its webhook arrives. Under the overlay Tickwell keeps asking
// by itself. Someone who paid with no overlay up is asked about here, for a minute.
if (location.search === '?checkout=done') {
  history.replaceState(null, '', '/');
  $('#confirming').hidden = false;
  const messages = { endedTitle: 'Thank you', endedMessage: 'We are confirming your payment.' };
  trial.update({ messages });
  const asking = setInterval(() => trial.snapshot.isExpired || trial.refresh(), 3000);
  setTimeout(() => clearInterval(asking), 60_000);
  trial.subscribe(({ paid }) => {
    if (!paid) return;
    clearInterval(asking);
    $('#confirming').hidden = true;
    showNotes();
  });
}

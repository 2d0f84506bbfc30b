import { trial } from './trial.js';

function describePlan({ status, paid, isExpired, text }) {
  if (status === 'loading') return '';
  if (paid) return 'You are subscribed.';
  if (isExpired) return 'Your trial has ended.';
  return status === 'inactive' ? 'Your subscription has ended.' : `Your trial has ${text} to go.`;
}

trial.subscribe((snapshot) => {
  document.querySelector('#plan').textContent = describePlan(snapshot);
  document.querySelector('#billing').textContent = snapshot.paid ? 'Manage billing' : 'Subscribe';
});

// The gallery's templates. `settings` are values of the builder's fields, and `scene` is the
// backdrop of the picture, in scenes.css.
import { day } from '../examples.js';

const theme = 'auto';

// prettier-ignore
export const TEMPLATES = [
  { title: 'Sale bar', about: 'Sticks to the top of your shop', scene: 'shop',
    settings: { type: 'bar', target: `${day(3)}T23:59`, 'bar-color': '#b4233c', dismissible: 'on',
      'bar-message': '30% off ends in' } },
  { title: 'Launch', about: 'Flip cards to the big day', scene: 'sky',
    settings: { target: `${day(21)}T09:00`, variant: 'flip', size: '18', theme, heading: 'We launch in',
      expired: 'We are live' } },
  { title: 'Evergreen offer', about: 'Fifteen minutes for each visitor', scene: 'peach',
    settings: { mode: 'duration', duration: '15m', 'restart-after': '7d', remember: 'on', size: '22', theme,
      background: '#b4233c', heading: 'Your 20% welcome offer ends in', expired: 'This offer has ended' } },
  { title: 'Order cut-off', about: 'Starts again each working day', scene: 'mint',
    settings: { repeat: 'weekdays', time: '17:00', units: 'hours minutes seconds', theme,
      background: '#0f5c48', heading: 'To ship today, order within', 'show-within': '17h' } },
  { title: 'Product card', about: 'Small enough for a grid', scene: 'product',
    settings: { target: `${day(4)}T23:59`, size: '14', align: 'left', 'unit-display': 'short', theme,
      heading: 'Deal ends in', end: 'hide' } },
  { title: 'Days since', about: 'Counts up from a date', scene: 'sky',
    settings: { mode: 'since', units: 'days', size: '30', theme, background: '#1d3a8a',
      heading: 'Working without an accident for' } },
  { title: 'Workout', about: 'Your own phases, with sound', scene: 'lilac',
    settings: { type: 'interval', preset: 'phases', rounds: '4', face: 'digital', theme,
      phases: JSON.stringify([
        { label: 'Squats', duration: '45s', color: '#7c3aed' },
        { label: 'Push-ups', duration: '30s', color: '#e5452f' },
        { label: 'Plank', duration: '1m', color: '#2585dd' },
        { label: 'Breathe', duration: '30s', kind: 'rest' },
      ]) } },
  { title: 'Pomodoro', about: 'Focus and breaks, all day', scene: 'peach',
    settings: { type: 'interval', preset: 'pomodoro', 'auto-advance': 'rest', alarm: 'on', extend: '5m',
      remember: 'on', theme } },
  { title: 'Poster', about: 'A design for an event', scene: 'design',
    settings: { design: 'poster', target: `${day(23)}T20:00` } },
  { title: 'Ticket', about: 'A design for a held booking', scene: 'design',
    settings: { design: 'ticket', mode: 'duration', duration: '10m', remember: 'on' } },
  { title: 'Terminal', about: 'A design for a nightly job', scene: 'design',
    settings: { design: 'terminal', repeat: 'daily', time: '03:00', timezone: 'UTC' } },
  { title: 'Tea', about: 'A design with its own buttons', scene: 'design',
    settings: { design: 'tea', mode: 'duration', duration: '3m' } },
];

import { lengthHelp, panel, select, text, toggle, when } from './controls.js';
import { colors, commonLook, style } from './look.js';
import { newStorageKey } from './storage-key.js';
import { __ } from './wordpress.js';

/** History is kept with the run, so it needs a storage key. */
const history = (props) =>
  toggle(
    'history',
    __('History of finished work', 'tickwell'),
  )({
    ...props,
    setAttributes: (chosen) =>
      props.setAttributes(
        chosen.history
          ? { ...chosen, persist: props.attributes.persist ?? newStorageKey() }
          : chosen,
      ),
  });

const panels = [
  panel(__('Plan', 'tickwell'), [
    select('preset', __('Preset', 'tickwell'), {
      '': __('None', 'tickwell'),
      tabata: __('Tabata', 'tickwell'),
      hiit: __('HIIT', 'tickwell'),
      emom: __('EMOM', 'tickwell'),
      boxing: __('Boxing', 'tickwell'),
      pomodoro: __('Pomodoro', 'tickwell'),
    }),
    text('work', __('Work', 'tickwell'), lengthHelp),
    text('rest', __('Rest', 'tickwell')),
    text('rounds', __('Rounds', 'tickwell'), { help: __('A number, or infinite.', 'tickwell') }),
    text('prepare', __('Get ready', 'tickwell')),
    text('cooldown', __('Cool down', 'tickwell')),
    select('autoAdvance', __('Starts by itself', 'tickwell'), {
      '': __('Every phase', 'tickwell'),
      rest: __('Rest, but not work', 'tickwell'),
      work: __('Work, but not rest', 'tickwell'),
      false: __('No phase', 'tickwell'),
    }),
    when(
      ({ autoAdvance }) => autoAdvance,
      toggle('alarm', __('Repeat the sound until someone answers', 'tickwell'), {
        on: () => 'repeat',
      }),
    ),
    text('extend', __('Button that adds time', 'tickwell'), lengthHelp),
  ]),
  panel(__('Features', 'tickwell'), [
    toggle('sound', __('Sounds', 'tickwell'), { byDefault: true }),
    toggle('speech', __('Speak each phase', 'tickwell')),
    toggle('settings', __('Visitors can change the plan', 'tickwell')),
    toggle('stats', __('Totals', 'tickwell')),
    toggle('persist', __('Carry on after a reload', 'tickwell'), { on: newStorageKey }),
    history,
    when(
      (attributes) => attributes.history,
      text('dayStarts', __('A day begins at', 'tickwell'), { type: 'time' }),
    ),
  ]),
  panel(__('Look', 'tickwell'), [
    ...style(
      {
        '': __('Ring', 'tickwell'),
        digital: __('Digital', 'tickwell'),
        text: __('Text', 'tickwell'),
      },
      '<span data-timer="phase"></span> <b data-timer="text">--:--</b>\n' +
        `<button data-timer="toggle">${__('Start or pause', 'tickwell')}</button>`,
    ),
    ...commonLook,
  ]),
  colors,
];

export const intervalTimer = {
  name: 'tickwell/interval-timer',
  tag: 'interval-timer',
  panels,
  initial: { preset: 'tabata' },
  missing: ({ preset, work }) =>
    !preset && !work && __('Choose a preset, or give a length of work.', 'tickwell'),
};

// The dock's decisions, on pages that are plain data. The viewport is 1000 by 800.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { isCutInVain, planCuts } from '../../../dist/dock/plan/cuts.js';
import { freeSpot } from '../../../dist/dock/plan/free-spot.js';
import { outcomeOf, planPushes } from '../../../dist/dock/plan/pushes.js';
import { chooseLevel, sortPins } from '../../../dist/dock/plan/roles.js';
import { judge, nextMode } from '../../../dist/dock/plan/verdict.js';

const rect = (left, top, width, height) => ({
  left,
  top,
  width,
  height,
  right: left + width,
  bottom: top + height,
});
const viewWith = (top, bottom = 0, rest) => ({
  ...{ width: 1000, height: 800, scrollTop: 0, spill: 0, scrolls: true, room: { top, bottom } },
  ...rest,
});
const part = (box, rest) => ({
  rect: rect(...box),
  isVisible: true,
  scrollers: [],
  level: 0,
  ...rest,
});
const pin = (box, rest) =>
  part(box, {
    ...{ position: 'fixed', zIndex: NaN, size: 1, isPopup: false, innerRole: '', isTinted: false },
    ...{ inset: { top: box[1], bottom: NaN }, margin: { top: 0, bottom: 0 } },
    ...{ takesClicks: true, inlineTop: '', inlineTransform: '', ...rest },
  });

const VIEW = viewWith(50);
const [HEADER, TAB_BAR, SCREEN] = [
  [0, 0, 1000, 60],
  [0, 740, 1000, 60],
  [0, 0, 1000, 800],
];

/** One test for each row: what it is, the arguments of `decide`, and last what that must give. */
function table(title, decide, rows) {
  describe(title, () => {
    for (const [name, ...rest] of rows) {
      it(name, () => assert.deepEqual(decide(...rest.slice(0, -1)), rest.at(-1)));
    }
  });
}

table(
  'the role of a pin',
  (one) => {
    const { pieces, isBlocked } = sortPins({ pins: [one], size: 100 }, VIEW);
    return isBlocked ? 'backdrop' : pieces.length ? 'piece' : 'overlay';
  },
  [
    ['a header', pin(HEADER), 'piece'],
    ['a shell that holds the page', pin(SCREEN, { level: 10, size: 90 }), 'piece'],
    ['a tinted sheet', pin(SCREEN, { level: 1, isTinted: true }), 'backdrop'],
    [
      'a sheet that holds a dialog',
      pin(SCREEN, { level: 9, size: 90, innerRole: 'dialog' }),
      'backdrop',
    ],
    ['a sheet that lets clicks through', pin(SCREEN, { level: 9, takesClicks: false }), 'overlay'],
    ['a tooltip', pin([300, 20, 80, 20], { inlineTop: '20px' }), 'overlay'],
    ['a menu at the right edge', pin([800, 110, 200, 90], { inlineTop: '110px' }), 'overlay'],
    ['a wide menu', pin([0, 110, 1000, 90], { inlineTop: '110px', innerRole: 'menu' }), 'overlay'],
    [
      'a header with a menu and an inline top',
      pin(HEADER, { inlineTop: '0px', innerRole: 'menu' }),
      'piece',
    ],
    ['a second header beside a sidebar', pin([250, 60, 750, 40], { inlineTop: '60px' }), 'piece'],
  ],
);

table(
  'pushes',
  (roles, view, follows = false) =>
    planPushes({ pieces: [], overlays: [], ...roles }, view, () => follows, 0).map(
      ({ edge, by }) => `${edge} ${by}`,
    ),
  [
    ['a header', { pieces: [pin(HEADER)] }, VIEW, ['top margin']],
    [
      'a sticky heading far down',
      {
        pieces: [pin([0, 9000, 1000, 30], { position: 'sticky', inset: { top: 0, bottom: NaN } })],
      },
      viewWith(50, 40),
      ['top inset'],
    ],
    ['a header that makes room itself', { pieces: [pin(HEADER)] }, VIEW, true, []],
    ['a tab bar, with a bar at the top', { pieces: [pin(TAB_BAR)] }, VIEW, []],
    [
      'a tab bar, with a bar at the bottom',
      { pieces: [pin(TAB_BAR)] },
      viewWith(0, 40),
      ['bottom margin'],
    ],
    [
      'a shell between two bars',
      { pieces: [pin(SCREEN)] },
      viewWith(50, 40),
      ['top margin', 'bottom margin'],
    ],
    [
      'an absolute header, scrolled away',
      { pieces: [pin([0, -500, 1000, 60], { position: 'absolute' })] },
      viewWith(50, 0, { scrollTop: 500 }),
      ['top margin'],
    ],
    [
      'a drawer under a header',
      { pieces: [pin(HEADER)], overlays: [pin([0, 60, 250, 740])] },
      VIEW,
      ['top margin', 'top margin'],
    ],
    [
      'a drawer over a header',
      { pieces: [pin(HEADER)], overlays: [pin([0, 0, 250, 800])] },
      VIEW,
      ['top margin'],
    ],
    [
      'a menu that a script put there',
      { pieces: [pin(HEADER)], overlays: [pin([9, 60, 99, 99], { inlineTop: '60px' })] },
      VIEW,
      ['top margin'],
    ],
  ],
);

table(
  'what came of a push',
  (top, margin) => {
    const now = pin([0, top, 1000, 60], { margin: { top: margin } });
    return outcomeOf({ pin: now, edge: 'top', by: 'margin', length: 0, distance: 0 }, VIEW);
  },
  [
    ['moved by the room', 50, 50, 'moved'],
    ['not moved', 0, 0, 'margin-is-important'],
    ['carried by its parent as well', 100, 50, 'moved-twice'],
  ],
);

/** Boxes that each hold the next. Each fills the viewport under a bar, unless it says otherwise. */
function nested(...boxes) {
  let parent;
  return boxes.map(({ cut, isAuto, was, ...own }) => {
    const { height = 800 } = own;
    const now = {
      height,
      cssHeight: height,
      bottom: 50 + height,
      minHeight: '0px',
      spill: 0,
      ...own,
    };
    return (parent = { parent, cut, isAuto, now, first: { ...now, height: was ?? height } });
  });
}
const FITTED = { height: 750, was: 800, cut: 'max-height' };

table(
  'the next cuts',
  (boxes, view = VIEW) =>
    planCuts(boxes, view).map(
      ({ box, by, cssHeight }) => `${boxes.indexOf(box)}: ${by} ${cssHeight}`,
    ),
  [
    ['a long page', nested({ height: 3000 }), []],
    ['shells of 100vh, all at once', nested({}, {}), ['0: max-height 750', '1: max-height 750']],
    ['a min-height before any other', nested({}, { minHeight: '800px' }), ['1: min-height 750']],
    [
      'an important min-height',
      nested({ minHeight: '800px', cut: 'min-height' }),
      ['0: reaching-under 750'],
    ],
    ['a shell before its wrapper', nested({ isAuto: true }, {}), ['1: max-height 750']],
    ['an inline wrapper', nested({ cssHeight: NaN }), []],
    ['a box that followed its parent', nested(FITTED, { height: 750, was: 800 }), []],
    [
      'a pane that overflows a fitted shell',
      nested({ ...FITTED, spill: 50 }, { height: 680 }),
      ['1: max-height 630'],
    ],
    [
      'the same in a shell that scrolls',
      nested({ ...FITTED, spill: 50, scrolls: true }, { height: 680 }),
      [],
    ],
    ['a shell between two bars', nested({}), viewWith(50, 40), ['0: max-height 710']],
    [
      'a shell that allows for one of two bars',
      nested({ height: 750 }),
      viewWith(50, 40),
      ['0: max-height 710'],
    ],
  ],
);

table(
  'a max-height is in vain',
  (spill, clips) =>
    isCutInVain({ by: 'max-height', box: { clips, first: { spill: 0 }, now: { spill } } }),
  [
    ['not if the content followed', 0, false, false],
    ['if the content now overflows', 50, false, true],
    ['not if the box scrolls it', 50, true, false],
  ],
);

const sidebar = pin([0, 0, 200, 800]);
const header = pin(HEADER);
const PAST_FOLD = [0, 810, 80, 30];

table(
  'the verdict',
  (controls, pieces, view = VIEW) => {
    const { isHarmed, neighbours } = judge({ controls }, { pieces, overlays: [] }, view);
    return isHarmed ? 'harmed' : neighbours.top.length ? 'beside' : 'fits';
  },
  [
    ['a control in view', [part([0, 99, 80, 30])], [], 'fits'],
    ['a control under the bar', [part([0, 9, 80, 30])], [], 'harmed'],
    ['a control past the fold', [part(PAST_FOLD)], [], 'harmed'],
    [
      'the same in a pane that scrolls',
      [part(PAST_FOLD, { scrollers: [{ scrollTop: 0, spill: 50, scrolls: true }] })],
      [],
      'fits',
    ],
    ['a hidden control', [part(PAST_FOLD, { isVisible: false })], [], 'fits'],
    ['a sidebar that stayed', [part([0, 99, 80, 30], { within: sidebar })], [sidebar], 'harmed'],
    ['a header that stayed', [part([0, 9, 80, 30], { within: header })], [header], 'beside'],
    ['a new scrollbar', [], [], viewWith(50, 0, { spill: 50 }), 'harmed'],
    ['a page that scrolled before', [], [], viewWith(50, 0, { spill: 900 }), 'fits'],
  ],
);

table('the mode after some looks', (findings) => findings.split(' ').reduce(nextMode, 'new'), [
  ['a page that fits', 'fits', 'docked'],
  ['harm at first', 'harmed', 'waiting'],
  ['harm that a script may mend', 'unsettled', 'doubtful'],
  ['harm twice', 'harmed harmed', 'floating'],
  ['harm twice, but not in a row', 'harmed fits harmed', 'doubtful'],
  ['a dialog over a docked page', 'fits blocked blocked', 'docked'],
  ['a dialog over a floating card', 'harmed harmed blocked', 'floating'],
  ['a route that fits again', 'harmed harmed fits', 'docked'],
]);

table('the z-index', (parts, overlays) => chooseLevel(rect(...HEADER), 8, parts, overlays), [
  ['above content', [], [], 9],
  ['above what it meets', [part(SCREEN, { level: 100 }), part(TAB_BAR, { level: 500 })], [], 101],
  ['below a dialog', [part(SCREEN, { level: 100 })], [pin(TAB_BAR, { level: 50 })], 49],
]);

table(
  'a free spot',
  (obstacles, current) =>
    freeSpot(
      rect(0, 0, 300, 50),
      obstacles.map((box) => rect(...box)),
      VIEW,
      { edge: 'top', lefts: [692, 8], first: 8, gap: 8, current },
    ),
  [
    ['the first', [], [692, 8]],
    ['the other side', [[900, 9, 80, 30]], [8, 8]],
    ['past a header', [HEADER], [692, 68]],
    ['the one that it has', [], [8, 200], [8, 200]],
  ],
);

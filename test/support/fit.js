// Judges how a banner fits a page, as a user would: by scrolling, looking and pointing. It runs in a
// browser, on any window that has loaded trial.min.js, and shares no code with what it judges.

const CONTROLS = 'a[href], button, input, select, textarea, [role="button"], [role="tab"]';

const boxOf = (element) => element.getBoundingClientRect();
const nameOf = (element) => `<${element.localName}> ${element.textContent.trim().slice(0, 20)}`;
const bannerOf = (win) => win.document.querySelector('trial-banner');
/** A form’s field can hide the form’s own `matches`. */
const isControl = (element) => Element.prototype.matches.call(element, CONTROLS);

/** The app's elements, those in shadow roots included. */
const allOf = (root) =>
  [...root.querySelectorAll(':not(trial-banner, trial-widget)')].flatMap((element) =>
    element.shadowRoot ? [element, ...allOf(element.shadowRoot)] : [element],
  );

/** Whether a click at this fraction of an element's box would reach it. */
export function isHit(element, across = 0.5, down = 0.5) {
  const { left, top, width, height } = boxOf(element);
  const [x, y] = [left + width * across, top + height * down];
  const root = element.getRootNode();
  const hit = width > 1 && root.elementFromPoint(x, y);
  // What is slotted into a control counts as the control.
  return !!hit && (element.contains(hit) || !!root.host?.contains(hit));
}

/** The boxes that a user can scroll. */
function scrollersOf(win) {
  const { documentElement, body, scrollingElement } = win.document;
  const overflow = (box) => win.getComputedStyle(box).overflowY;
  const rootBox = overflow(documentElement) === 'visible' ? body : documentElement;
  return [
    ...(/hidden|clip/.test(overflow(rootBox)) ? [] : [scrollingElement]),
    ...allOf(win.document).filter(
      (box) => box !== rootBox && box !== documentElement && /auto|scroll/.test(overflow(box)),
    ),
  ].filter((box) => box.scrollHeight > box.clientHeight + 1);
}

function scrollAll(scrollers, fraction) {
  for (const box of scrollers) {
    box.scrollTo({ top: (box.scrollHeight - box.clientHeight) * fraction, behavior: 'instant' });
  }
}

/** The controls that some amount of scrolling lets a user click. */
function reachable(win, scrollers) {
  const controls = allOf(win.document).filter(isControl);
  const found = new Set();
  for (let step = 8; step >= 0; step--) {
    scrollAll(scrollers, step / 8);
    for (const control of controls) if (!found.has(control) && isHit(control)) found.add(control);
  }
  return [...found];
}

const layoutOf = (win) =>
  allOf(win.document.body)
    .map((element) => {
      const { x, y, width, height } = boxOf(element);
      return [x, y, width, height].map(Math.round);
    })
    .join(' ');

/** Waits until `find` gives no problem. If it still does after `ms`, that is the result. */
export async function eventually(find, ms = 15_000) {
  const end = Date.now() + ms;
  for (;;) {
    const problems = find();
    if (!problems.length || Date.now() > end) return problems;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

/** Waits until the page has controls, and has not moved for ten frames. */
export async function atRest(win) {
  for (let still = 0, last; still < 10;) {
    await new Promise((resolve) => win.requestAnimationFrame(resolve));
    const isBusy =
      win.document
        .getAnimations()
        .some(
          ({ playState, effect }) =>
            playState === 'running' && effect.getTiming().iterations < Infinity,
        ) || !allOf(win.document).some(isControl);
    still = last === (last = layoutOf(win)) && !isBusy ? still + 1 : 0;
  }
}

/** Lets the banner's next look at the page go by. */
export async function hold(win) {
  await new Promise((resolve) => win.setTimeout(resolve, 350));
  for (let frame = 0; frame < 3; frame++) {
    await new Promise((resolve) => win.requestAnimationFrame(resolve));
  }
}

export function modeOf(win) {
  const base = bannerOf(win)?.shadowRoot?.querySelector('[part~="base"]');
  if (!base) return 'absent';
  return boxOf(base).width > win.document.body.parentNode.clientWidth - 2 ? 'docked' : 'floating';
}

/** What of the banner cannot be seen or clicked. */
export function hiddenParts(win) {
  return ['message', 'upgrade', 'dismiss']
    .filter((name) => {
      const part = bannerOf(win)?.shadowRoot?.querySelector(`[part~="${name}"]`);
      return !part || ![0.1, 0.5, 0.9].every((at) => isHit(part, at, 0.2 + at * 0.6));
    })
    .map((name) => `the banner's ${name} is hidden`);
}

/** The controls on screen that `host` lies over. */
export function coveredBy(host, controls) {
  const card = boxOf(host);
  return controls
    .filter((control) => {
      const { left, right, top, bottom } = boxOf(control);
      return left < card.right && right > card.left && top < card.bottom && bottom > card.top;
    })
    .map((control) => `it covers ${nameOf(control)}`);
}

export const startTrial = (win, options) =>
  win.Tickwell.init(
    win.JSON.parse(
      JSON.stringify({
        trialEndDate: Date.now() + 119 * 3_600_000,
        upgradeUrl: '/upgrade',
        ...options,
      }),
    ),
  );

/** Shows a banner, looks at the page at rest, scrolled and at its end, and removes the banner again. */
export async function judge(win, { position, mode, patience }) {
  const scrollers = scrollersOf(win);
  const controls = reachable(win, scrollers);
  const layout = layoutOf(win);
  const heights = allOf(win.document.body).map((element) => [element, boxOf(element).height]);
  const markup = win.document.documentElement.cloneNode().outerHTML;
  if (!controls.length) return ['the page has no control to judge by'];

  const trial = startTrial(win, { position });
  const problems = await eventually(() => {
    if (modeOf(win) !== mode) return [`it is ${modeOf(win)}`];
    const now = scrollersOf(win);
    const still = mode === 'docked' ? reachable(win, now) : controls;
    return [
      ...now.filter((box) => !scrollers.includes(box)).map((box) => `${nameOf(box)} now scrolls`),
      ...controls.filter((one) => !still.includes(one)).map((one) => `${nameOf(one)} is lost`),
    ];
  }, patience);

  // A failed check is confirmed a moment later, so the first look at a docked banner proves little.
  await hold(win);
  if (modeOf(win) !== mode) problems.push(`it became ${modeOf(win)}`);

  const room = mode === 'docked' ? boxOf(bannerOf(win)).height : 0;
  for (const [element, height] of heights) {
    if (boxOf(element).height < height - room - 2) problems.push(`${nameOf(element)} is too short`);
  }

  for (const fraction of [0.5, 1, 0]) {
    scrollAll(scrollers, fraction);
    const found = await eventually(
      () => [
        ...hiddenParts(win),
        ...(modeOf(win) === 'floating' ? coveredBy(bannerOf(win), controls) : []),
      ],
      patience,
    );
    problems.push(...found.map((problem) => `scrolled by ${fraction}, ${problem}`));
  }
  if (win.document.documentElement.cloneNode().outerHTML !== markup) {
    problems.push('an attribute was written on <html>');
  }

  trial.destroy();
  scrollAll(scrollers, 0);
  const restored = () => (layoutOf(win) === layout ? [] : ['the layout was not restored']);
  return [...problems, ...(await eventually(restored, patience))];
}

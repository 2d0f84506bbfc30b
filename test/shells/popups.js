// Opens a shell's menu, modal, drawer and tooltip, with a banner and without, and compares them.
/* global fit */

/** Opens one, and says where it is: beside its trigger, or else in the viewport. */
async function openPopup(page, kind) {
  const trigger = await page.$(`[data-open="${kind}"]`);
  const { x, y } = await trigger.clickablePoint();
  await page.mouse.move(x, y, { steps: 2 });
  if (kind !== 'tooltip') await page.mouse.click(x, y);
  const popup = await page.waitForSelector(`.probe-${kind}`, { visible: true });
  const place = await popup.evaluate(
    async (element, trigger, isAnchored) => {
      await fit.atRest(window);
      const { x, y } = element.getBoundingClientRect();
      const from = isAnchored ? trigger.getBoundingClientRect() : { x: 0, y: 0 };
      return { x: x - from.x, y: y - from.y };
    },
    trigger,
    kind === 'menu' || kind === 'tooltip',
  );
  return { popup, place };
}

async function closePopup(page, kind) {
  await page.keyboard.press('Escape');
  await page.mouse.move(0, 300);
  await page.waitForSelector(`.probe-${kind}`, { hidden: true });
  await page.evaluate(() => fit.atRest(window));
}

/** `inside` names the kinds that a shell opens within its own box, and so beside the banner. */
export async function judgePopups(page, inside = []) {
  const kinds = await page.$$eval('[data-open]', (all) => all.map(({ dataset }) => dataset.open));
  const plain = {};
  for (const kind of kinds) {
    plain[kind] = (await openPopup(page, kind)).place;
    await closePopup(page, kind);
  }

  const problems = [];
  await page.evaluate(async () => {
    fit.startTrial(window);
    await fit.atRest(window);
  });
  for (const kind of kinds) {
    const { popup, place } = await openPopup(page, kind);
    const [dx, dy] = [place.x - plain[kind].x, place.y - plain[kind].y];
    if (Math.hypot(dx, dy) > 2 && !inside.includes(kind)) {
      problems.push(`the ${kind} is off by ${dx}, ${dy}`);
    }
    const isUnder = await popup.evaluate((element) => {
      const { x, y, width } = element.getBoundingClientRect();
      element.style.pointerEvents = 'auto';
      return document.elementFromPoint(x + width / 2, y + 2)?.localName === 'trial-banner';
    });
    if (isUnder) problems.push(`the ${kind} is under the banner`);
    if ((await page.evaluate('fit.modeOf(window)')) !== 'docked') {
      problems.push(`the ${kind} made the banner float`);
    }
    await closePopup(page, kind);
  }
  return problems;
}

// Checks that the banner fits real app shells, and the plain layouts with classic scrollbars.
// Build first. Name shells, or `plain`, to run only those: `node test/shells/run.js mui ionic`.
/* global fit */
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { LAYOUTS, WIDTHS } from '../support/layouts.js';
import { judgePopups } from './popups.js';
import { startSite } from './site.js';

const SHELLS = ['adminlte', 'antd', 'bootstrap', 'ionic', 'mantine', 'mui', 'tabler', 'vuetify'];
const OPENS_INSIDE = { ionic: ['modal'] };

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
if (!existsSync(here('node_modules'))) {
  execFileSync('npm', ['ci', '--ignore-scripts'], { cwd: here('.'), stdio: 'inherit' });
}

const asked = process.argv.length > 2 ? process.argv.slice(2) : [...SHELLS, 'plain'];
const shells = asked.filter((name) => name !== 'plain');
const site = await startSite(process.env.SHELLS_FOLDER ?? here('apps'), shells);

async function judgeShell(name) {
  const mode = LAYOUTS[name]?.floats ? 'floating' : 'docked';
  const page = await site.open(name, WIDTHS[0]);
  const problems = [];
  try {
    for (const width of WIDTHS) {
      await page.setViewport({ ...page.viewport(), width });
      if (!LAYOUTS[name]) await page.evaluate(() => fit.atRest(window));
      for (const position of ['top', 'bottom']) {
        const options = { position, mode, patience: +process.env.PATIENCE || undefined };
        const found = await page.evaluate((options) => fit.judge(window, options), options);
        problems.push(...found.map((problem) => `${width}, ${position}: ${problem}`));
      }
    }
    if (!LAYOUTS[name]) problems.push(...(await judgePopups(page, OPENS_INSIDE[name])));
  } catch (error) {
    problems.push(error.message);
  }
  await page.close();
  return [...problems, ...page.errors];
}

try {
  for (const name of [...shells, ...(asked.includes('plain') ? Object.keys(LAYOUTS) : [])]) {
    const problems = await judgeShell(name);
    console.log([`${problems.length ? 'FAIL' : 'ok'} ${name}`, ...problems].join('\n  '));
    if (problems.length) process.exitCode = 1;
  }
} finally {
  await site.close();
}

import { expect, test } from '@playwright/test';

const time = (page) => page.locator('countdown-timer [part~=time]');

test.beforeEach(({ page }) =>
  page.route('**/api/trial', (route) => route.fulfill({ json: { paid: true } })),
);

test('a timer follows runFor and fastForward, and ignores a clock set back', async ({ page }) => {
  await page.clock.install({ time: new Date('2030-01-01') });
  await page.clock.pauseAt(new Date('2030-01-02'));
  await page.goto('/');
  await expect(time(page)).toHaveText('10:00');
  await page.clock.runFor(5000);
  await expect(time(page)).toHaveText('09:55');
  await page.clock.fastForward('04:00');
  await expect(time(page)).toHaveText('05:55');
  await page.clock.setSystemTime(new Date('2029-01-01'));
  await page.clock.runFor(5000);
  await expect(time(page)).toHaveText('05:50');
});

test('a timer follows setFixedTime', async ({ page }) => {
  await page.clock.setFixedTime(new Date('2030-01-01T00:00:00Z'));
  await page.goto('/');
  await expect(time(page)).toHaveText('10:00');
  await page.clock.setFixedTime(new Date('2030-01-01T00:03:00Z'));
  await expect(time(page)).toHaveText('07:00');
});

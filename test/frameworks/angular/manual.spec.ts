// What the manual's Angular snippets should do. checks.js puts them beside this file.
import type { Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Code } from './code';
import { Exam } from './exam';
import { Hold } from './hold';
import { Sale } from './sale';
import { Tea } from './tea';
import { appConfig, DaysLeft, Session } from './trial';

beforeEach(() => vi.useFakeTimers({ now: new Date('2027-04-01T12:00Z') }));
afterEach(() => vi.useRealTimers());

async function pass(ms: number) {
  await vi.advanceTimersByTimeAsync(ms);
  TestBed.tick();
}

async function render(component: Type<unknown>, inputs = {}) {
  const fixture = TestBed.createComponent(component);
  for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
  fixture.detectChanges();
  await pass(0);
  const host: HTMLElement = fixture.nativeElement;
  return {
    text: () => host.textContent.trim(),
    time: () =>
      host.querySelector('countdown-timer')?.shadowRoot?.querySelector('[part~=time]')?.textContent,
    button: host.querySelector('button') as HTMLButtonElement,
  };
}

test('the sale ends', async () => {
  const { button } = await render(Sale, { endsAt: '2027-04-01T12:01Z' });
  expect(button.disabled).toBe(false);
  await pass(60_000);
  expect(button.disabled).toBe(true);
});

test('the tea waits for its button, which follows the timer', async () => {
  const { text, time, button } = await render(Tea);
  await pass(5000);
  expect([text(), time()]).toEqual(['Start', '03:00']);
  button.click();
  await pass(60_000);
  expect([text(), time()]).toEqual(['Pause', '02:00']);
  await pass(120_000);
  expect(text()).toBe('Start');
});

test('the seats are held', async () => {
  const { text } = await render(Hold);
  await pass(1000);
  expect(text()).toBe('Your seats are held for 09:59');
});

test('the exam nears', async () => {
  const { text, button } = await render(Exam, { startsAt: new Date('2027-04-03T15:00Z') });
  expect(text()).toBe('2 days and 3 hours to the examStudy');
  button.click();
  await pass(60_000);
  expect(text()).toBe('2 days and 2 hours to the exam24:00');
});

test("the trial follows the session's account", async () => {
  TestBed.configureTestingModule(appConfig);
  const { text } = await render(DaysLeft);
  expect(text()).toBe('');
  TestBed.inject(Session).account.set({ trialEndDate: '2027-04-15T12:00Z', paid: false });
  await pass(0);
  expect(text()).toBe('Days left: 14');
  await vi.waitFor(() => expect(document.querySelector('trial-banner')).not.toBeNull(), 20_000);
}, 30_000);

test('another code can be sent after 30 seconds', async () => {
  const { time, button } = await render(Code);
  expect([time(), button.disabled]).toEqual(['00:30', true]);
  await pass(30_000);
  expect([time(), button.disabled]).toEqual(['00:00', false]);
  button.click();
  await pass(1000);
  expect([time(), button.disabled]).toEqual(['00:29', true]);
});

/* global it, expect */
import { mount } from '@vue/test-utils';
import { CountdownTimer } from 'tickwell/vue';

// This comes first in its file, so that the tag is defined only as the component mounts.
it('draws a scoped slot under a default mount(), which is outside the page', async () => {
  const timer = mount(CountdownTimer, {
    props: { duration: '10m' },
    slots: { default: ({ minutes }) => `${minutes} minutes left` },
  });
  await timer.vm.$nextTick();
  expect(timer.text()).toBe('10 minutes left');
  timer.unmount();
});

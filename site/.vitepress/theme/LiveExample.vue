<script setup>
import { withBase } from 'vitepress';
import { ref } from 'vue';

defineProps({ path: String, label: String });
/** A new key gives a new frame. */
const runs = ref(0);
</script>

<template>
  <div class="live-example">
    <div class="bar">
      <span>Live</span>
      <button type="button" @click="runs++">Run again</button>
    </div>
    <iframe :key="runs" :src="withBase(path)" :title="label" loading="lazy" />
    <slot />
  </div>
</template>

<style scoped>
.live-example {
  margin: 20px 0;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 12px;
  background: var(--vp-c-bg-elv);
}

.bar {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding-inline-start: 16px;
  border-bottom: 1px solid var(--vp-c-divider);
  color: var(--vp-c-text-2);
  font-size: 13px;
  font-weight: 600;
}

.bar button {
  min-height: 44px;
  padding-inline: 16px;
  color: var(--vp-c-brand-1);
  font: inherit;
}

iframe {
  display: block;
  width: 100%;
  height: 140px;
  border: 0;
}

.live-example :deep(div[class*='language-']) {
  margin: 0;
  border-top: 1px solid var(--vp-c-divider);
  border-radius: 0;
}

.live-example :deep(div[class*='language-'] code) {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>

<script setup>
import { useData, withBase } from 'vitepress';
import { computed, onMounted } from 'vue';

const { frontmatter, theme } = useData();
const demos = computed(() => theme.value.nav.find(({ items }) => items).items);

// The timers here are the script file's own, loaded after Vue has hydrated their tags.
onMounted(() => {
  if (customElements.get('countdown-timer')) return;
  const src = withBase('/dist/tickwell.min.js');
  document.head.append(Object.assign(document.createElement('script'), { src }));
});
</script>

<template>
  <main class="front">
    <section class="hero">
      <div>
        <h1>{{ frontmatter.heading }}</h1>
        <p class="lead">{{ frontmatter.lead }}</p>
        <p class="actions">
          <a class="primary" :href="withBase('/docs/getting-started.html')">Get started</a>
          <a :href="withBase('/demo/builder.html')" target="_self">Open the builder</a>
        </p>
      </div>
      <div class="stage">
        <figure>
          <countdown-timer variant="flip" target="17:00" repeat="fri"></countdown-timer>
          <figcaption>until five on Friday, where you are</figcaption>
        </figure>
        <pre><code>&lt;countdown-timer variant="flip"
  target="17:00" repeat="fri"&gt;
&lt;/countdown-timer&gt;</code></pre>
      </div>
    </section>

    <h2>What are you making?</h2>
    <ul class="jobs">
      <li v-for="{ title, text, link } in frontmatter.jobs" :key="link">
        <a :href="withBase(link)">
          <h3>{{ title }}</h3>
          <p>{{ text }}</p>
        </a>
      </li>
    </ul>

    <ul class="facts">
      <li v-for="{ title, text } in frontmatter.facts" :key="title">
        <b>{{ title }}</b> {{ text }}
      </li>
    </ul>

    <h2>See it run</h2>
    <p class="actions">
      <a v-for="{ text, link } in demos" :key="link" :href="withBase(link)" target="_self">{{
        text
      }}</a>
    </p>
  </main>
</template>

<style scoped>
.front {
  max-width: 1152px;
  margin-inline: auto;
  padding: clamp(32px, 7vw, 88px) 24px 80px;
}

.hero {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr));
  gap: 40px 64px;
  align-items: center;
}

h1 {
  font-size: clamp(34px, 4.6vw, 56px);
  font-weight: 750;
  line-height: 1.08;
  letter-spacing: -0.03em;
}

h2 {
  margin: clamp(56px, 7vw, 88px) 0 20px;
  font-size: 24px;
  font-weight: 700;
  letter-spacing: -0.02em;
}

.lead {
  margin: 20px 0 28px;
  color: var(--vp-c-text-2);
  font-size: 19px;
  line-height: 1.55;
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 12px;
}

.actions a,
.jobs a,
.stage {
  border: 1px solid var(--vp-c-divider);
  border-radius: 14px;
  background: var(--vp-c-bg-elv);
}

.actions a {
  padding: 10px 18px;
  border-radius: 10px;
  font-weight: 600;
}

.actions a:hover,
.jobs a:hover {
  border-color: var(--vp-c-brand-1);
}

.actions .primary {
  border-color: transparent;
  background: var(--vp-c-brand-1);
  color: var(--vp-c-bg);
}

.stage {
  overflow: hidden;
  box-shadow: 0 12px 40px -20px #191c2240;
}

figure {
  display: grid;
  gap: 14px;
  align-content: center;
  min-height: 220px;
  margin: 0;
  padding: 24px 12px;
  text-align: center;
}

countdown-timer {
  font-size: clamp(16px, 1.7vw, 22px);
}

figcaption,
.jobs p,
.facts {
  color: var(--vp-c-text-2);
  font-size: 15px;
}

pre {
  margin: 0;
  padding: 16px 20px;
  border-top: 1px solid var(--vp-c-divider);
  background: var(--vp-c-bg-alt);
  font-size: 13px;
  line-height: 1.7;
  white-space: pre-wrap;
}

.jobs,
.facts {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 300px), 1fr));
  gap: 16px;
}

.jobs a {
  display: block;
  height: 100%;
  padding: 20px;
}

h3 {
  margin-bottom: 6px;
  color: var(--vp-c-brand-1);
  font-size: 17px;
  font-weight: 650;
}

.facts {
  gap: 20px 40px;
  margin-top: 48px;
}

.facts b {
  display: block;
  color: var(--vp-c-text-1);
  font-weight: 650;
}
</style>

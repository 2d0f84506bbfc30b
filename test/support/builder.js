// Opens the builder, and runs the code that it writes.
import { transform } from 'esbuild';
import { compileScript, parse } from 'vue/compiler-sfc';
import { bundle, DEVELOPMENT } from './bundle.js';

export const text = (page, selector) => page.$eval(selector, (node) => node.textContent);
export const choose = (page, name, value) => page.click(`[name="${name}"][value="${value}"]`);

/** For each framework: from the builder's code, a module that mounts it, and any CSS for the page. */
const APPS = {
  async react(source) {
    const { code } = await transform(source, { loader: 'jsx', jsx: 'automatic' });
    return {
      module: `${code.replace('export default function', 'const App = function')}
        import { createElement } from 'react';
        import { createRoot } from 'react-dom/client';
        createRoot(document.querySelector('main')).render(createElement(App));`,
    };
  },

  vue(source) {
    const { descriptor, errors } = parse(source);
    if (errors.length) throw errors[0];
    const { content } = compileScript(descriptor, {
      id: 'app',
      inlineTemplate: true,
      genDefaultAs: 'App',
    });
    return {
      module: `${content}\nimport { createApp } from 'vue'; createApp(App).mount('main');`,
      css: descriptor.styles[0]?.content,
    };
  },

  async angular(source) {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
    const { code } = await transform(source, { loader: 'ts', tsconfigRaw });
    const isTrial = source.includes('appConfig');
    return {
      module: `import '@angular/compiler';
        import * as core from '@angular/core';
        import { bootstrapApplication } from '@angular/platform-browser';
        ${code}
        const Root = ${isTrial ? `core.Component({ selector: 'app-timer', template: '' })(class {})` : 'Timer'};
        const providers = ${isTrial ? 'appConfig.providers' : '[]'};
        bootstrapApplication(Root, { providers: [core.provideZonelessChangeDetection(), providers] });`,
      css: /styles\.css:\n\/\/ (.*)/.exec(source)?.[1],
    };
  },
};

export function builderHelpers(site) {
  async function builder(settings = {}, prepare) {
    const page = await site.visit(`/demo/builder.html?${new URLSearchParams(settings)}`, prepare);
    await page.waitForSelector('#hint:not(:empty)');
    return page;
  }
  const codeFor = async (settings) => text(await builder(settings), '#code');

  return {
    builder,
    codeFor,

    /** Pastes the builder's code into a blank page. */
    paste: async (settings, options) => site.open(await codeFor(settings), options),

    /** Builds an app of the builder's code for a framework, and opens it. */
    async render(framework, settings) {
      const { module, css = '' } = await APPS[framework](
        await codeFor({ ...settings, code: framework }),
      );
      site.route('/app.js', (await bundle(module, { define: DEVELOPMENT })).code);
      return site.open('<main><app-timer></app-timer></main><script src="/app.js"></script>', {
        head: `<style>${css}</style>`,
      });
    },
  };
}

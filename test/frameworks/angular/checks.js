// What only Angular's example is tried for. `folder` has the app, installed and built.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { stripVTControlCharacters } from 'node:util';
import { run } from '../../packaging/pack.js';
import { readSnippets } from '../../support/manual.js';
import { QUIET } from '../apps.js';
import { SNIPPETS } from './snippets.js';

/** Each template, and what the compiler has to say of it. */
const MISTAKES = {
  '<countdown-timer [tagret]="0" />': /Can't bind to 'tagret'/,
  '<countdown-timer variant="spiral" />': /"spiral".* is not assignable/,
  '<interval-timer [rounds]="[1]" />': /'number\[\]' is not assignable/,
  '<countdown-timer (timer-lap)="$event.detail.lap.nubmer" />': /'nubmer' does not exist/,
  '<countdown-timer #timer="countdownTimer" (click)="timer.skip()" />': /'skip' does not exist/,
  '{{ countdown.minutes().length }}': /'length' does not exist on type 'number'/,
};

const componentOf = (template) => `
  import { Component } from '@angular/core';
  import { injectCountdown } from 'tickwell/angular';
  import { CountdownTimer, IntervalTimer } from 'tickwell/angular/elements';
  @Component({ imports: [CountdownTimer, IntervalTimer], template: \`${template}\` })
  export class Mistake { countdown = injectCountdown('5m'); }`;

/** Writes `files` into a new folder of the app, beside a tsconfig.json that has only them. */
function writeProject(folder, name, files) {
  const tsconfig = {
    extends: '../tsconfig.json',
    compilerOptions: { rootDir: '.', outDir: 'out' },
    include: ['*.ts'],
  };
  mkdirSync(join(folder, name), { recursive: true });
  for (const [file, text] of [...files, ['tsconfig.json', JSON.stringify(tsconfig)]]) {
    writeFileSync(join(folder, name, file), text);
  }
}

export function testAngularBuild(folder) {
  it('has no Lit in its first bundle, and no directive that it does not use', () => {
    const read = (file) => readFileSync(join(folder, 'dist/browser', file), 'utf8');
    const first = new Set(['main.js']);
    for (const file of first) {
      for (const [, next] of read(file).matchAll(/(?:from|import)"\.\/([^"]+)"/g)) first.add(next);
    }
    const all = readdirSync(join(folder, 'dist/browser')).map(read).join();
    const atFirst = [...first].map(read).join();
    assert.deepEqual(
      [atFirst.includes('trialEndDate'), atFirst.includes('lit-html'), all.includes('lit-html')],
      [true, false, true],
    );
    const directives = all.match(/(?<=exportAs:\[["`])(countdown|interval|trial)\w+/g);
    assert.deepEqual(directives.sort(), ['countdownTimer', 'intervalTimer']);
  });

  it('refuses a wrong input, value, event field or command in a template', async () => {
    const templates = Object.keys(MISTAKES);
    writeProject(
      folder,
      'mistakes',
      templates.map((template, at) => [`${at}.ts`, componentOf(template)]),
    );
    const ngc = [join(folder, 'node_modules/.bin/ngc'), '--project', 'mistakes/tsconfig.json'];
    const output = await run(folder, ngc, QUIET).catch(({ message }) => message);
    const errors = stripVTControlCharacters(output)
      .split('\n')
      .filter((line) => /error.* (TS|NG)\d/.test(line));
    for (const [at, template] of templates.entries()) {
      assert.match(
        errors.filter((line) => line.includes(`${at}.ts:`)).join(),
        MISTAKES[template],
        output,
      );
    }
  });
}

export function testAngularManual(folder) {
  it("passes the manual's test, and tests of its other snippets, in ng test", async () => {
    const snippets = readSnippets();
    writeProject(folder, 'manual', [
      ...Object.entries(SNIPPETS).map(([name, file]) => [file, snippets.get(name)]),
      ['manual.spec.ts', readFileSync(new URL('manual.spec.ts', import.meta.url))],
    ]);
    const workspace = JSON.parse(readFileSync(join(folder, 'angular.json'), 'utf8'));
    workspace.projects.example.architect.test = {
      builder: '@angular/build:unit-test',
      options: { tsConfig: 'manual/tsconfig.json', include: ['../manual/*.spec.ts'] },
    };
    writeFileSync(join(folder, 'angular.json'), JSON.stringify(workspace));
    const output = await run(folder, [join(folder, 'node_modules/.bin/ng'), 'test'], QUIET);
    assert.match(output, /Test Files +2 passed/);
  });
}

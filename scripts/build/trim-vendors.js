import MagicString from 'magic-string';

/**
 * `time/zone.ts` gives date-fns-tz only zone names that `Intl` has accepted, and every supported
 * runtime has `formatToParts` and `hourCycle`. The code for anything else can never run.
 */
export const DATE_FNS_TZ = {
  // The date is an instant. Saying so drops the code that reads it in the viewer's zone.
  'getTimezoneOffset/index.js': [
    ['-tzParseTimezone(timeZone, date)', '-tzParseTimezone(timeZone, date, true)'],
  ],
  'tzParseTimezone/index.js': [
    [/if \(!timezoneString\)[^]*?(?=if \(isValidTimezoneIANAString)/, ''],
    ['isValidTimezoneIANAString(timezoneString)', 'true'],
  ],
  'tzTokenizeDate/index.js': [
    ["'formatToParts' in dtf", 'true'],
    [
      /const testDateFormatted =[^]*?hourCycleSupported =[^;]*;/,
      'const hourCycleSupported = true;',
    ],
  ],
};

/**
 * The Lit in a script file is private, so it has no use for the hooks by which a page's polyfills
 * and hydration patch their own Lit. All that a subclass can use stays, directives included.
 */
export const LIT = {
  'reactive-element/css-tag.js': [
    [/\(void 0===\w+\.ShadyCSS\|\|\w+\.ShadyCSS\.nativeShadow\)&&/, ''],
    // Only `unsafeCSS` constructs a result here, so there is no caller to refuse or template to cache.
    [
      /constructor\((\w+),\w+,\w+\)\{if\(this\._\$cssResult\$=!0.*?\}/,
      'constructor($1){this._$$cssResult$$=!0,this.cssText=$1}',
    ],
    [
      /get styleSheet\(\)\{.*?if\((\w+)&&.*?\}(?=toString)/,
      'get styleSheet(){return $1&&!this.o&&(this.o=new CSSStyleSheet).replaceSync(this.cssText),this.o}',
    ],
  ],
  'reactive-element/reactive-element.js': [[/\w+\.reactiveElementPolyfillSupport/, 'void 0']],
  'lit-html/lit-html.js': [[/\w+\.litHtmlPolyfillSupport/, 'void 0']],
  'lit-element/lit-element.js': [
    [/\w+\.litElementHydrateSupport/, '(void 0)'],
    [/\w+\.litElementPolyfillSupport/, 'void 0'],
  ],
};

/** Applies `[find, replacement]` edits by file. If an upgrade makes one miss, the build fails. */
export function trimVendor(editsByFile) {
  return {
    name: 'trim-vendor',
    transform(code, id) {
      const path = id.replaceAll('\\', '/');
      const file = Object.keys(editsByFile).find((file) => path.endsWith(`/${file}`));
      if (!file || !path.includes('node_modules/')) return null;
      const edited = new MagicString(code);
      for (const [find, replacement] of editsByFile[file]) {
        if (code.replace(find, replacement) === code) this.error(`${file} no longer has ${find}.`);
        edited.replace(find, replacement);
      }
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
    },
  };
}

import { forHtml, forQuery } from './escape.js';
import { compact } from './timer.js';
import {
  buttonHtml,
  cssOf,
  hasPack,
  htmlTag,
  indent,
  lines,
  literal,
  rulesOf,
  trialOptions,
  withHeading,
} from './writing.js';

/** What shows until the script loads: the deadline, since the time left would go stale. */
function fallbackText({ target, timezone, repeat, duration, since, lang }) {
  if (!target) return duration ?? since ?? '';
  // A deadline that repeats may have only a time.
  const date = target.includes('T') ? target : `2000-01-01T${target}`;
  const wall = new Intl.DateTimeFormat(lang ?? 'en', {
    dateStyle: repeat ? undefined : 'long',
    timeStyle: 'short',
    timeZone: 'UTC',
  }).format(Tickwell.parseInstant(date, { timeZone: 'UTC' }));
  return timezone ? `${wall} (${timezone.replaceAll('_', ' ')})` : wall;
}

/** Hides what is not to be seen as plain text while the script loads. */
function ruleUntilLoaded({ type, tag, waits, expired }) {
  if (type === 'bar') return `${tag}:not(:defined) { display: none }`;
  if (waits) return `${tag}:is([show-from], [show-within]):not(:defined) { display: none }`;
  return expired && `${tag}:not(:defined) > [slot] { display: none }`;
}

export function scriptCode(plain, { files, prefix }) {
  const timer = prefix ? { ...plain, tag: `${prefix}-${plain.tag}` } : plain;
  const naming = prefix ? ` data-prefix="${prefix}"` : '';
  const { type, tag, attributes, design, expired } = timer;
  const script = (file, more = '') => `<script src="${forHtml(files + file)}"${more}></script>`;
  const pack = hasPack(attributes.lang) && script(`locales/${attributes.lang}.min.js`, ' async');
  const rules = lines(ruleUntilLoaded(timer), rulesOf(timer));
  const style = rules && lines('<style>', indent(rules), '</style>');

  if (type === 'trial') {
    return lines(
      style,
      pack,
      script('trial.min.js', naming),
      '<script>',
      indent(`Tickwell.init(${literal(trialOptions(timer))});`),
      '</script>',
    );
  }
  const element = htmlTag(
    tag,
    { class: design?.className, ...attributes, style: cssOf(timer.styles) },
    design?.markup ?? forHtml(timer.message ?? fallbackText(attributes)),
    buttonHtml(timer),
    expired && `<span slot="expired">${forHtml(expired)}</span>`,
  );
  return lines(
    pack,
    script(`${plain.tag}.min.js`, `${naming} async`),
    style,
    withHeading(timer, element),
  );
}

export function linkCode({ attributes, look, heading, expired }, { files }) {
  const parameters = compact({
    ...attributes,
    // The embed page takes no URL, so it never redirects.
    'expire-action': attributes['expire-action'] === 'hide' && 'hide',
    'redirect-url': undefined,
    ...Object.fromEntries(
      Object.entries(look).map(([name, value]) => [name, value.replace('#', '')]),
    ),
    heading,
    expired,
  });
  return `${files}embed.html?${forQuery(parameters)}`;
}

export function iframeCode(timer, page) {
  const isInterval = timer.type === 'interval';
  // The frame is see-through only while this is the scheme that the embed page declares.
  const scheme = timer.attributes.theme === 'light' ? 'light' : 'light dark';
  return htmlTag('iframe', {
    src: linkCode(timer, page),
    title: timer.heading || (isInterval ? 'Interval timer' : 'Countdown'),
    allow: isInterval && 'fullscreen; screen-wake-lock',
    style: `width: 100%; height: ${page.height}px; border: 0; color-scheme: ${scheme}`,
  });
}

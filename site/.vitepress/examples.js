// Runs the manual's HTML examples. Each gets a page of its own in a frame, so that its styles, its
// banner and its dialogs stay there.
import { createHash } from 'node:crypto';

const DRAWS = /<[\w-]*(countdown|interval|trial)-\w+[\s>]|Tickwell\.init|createElement\(/;
/** These need a server's template or an endpoint, or would leave the site. */
const CANNOT_RUN = /\{\{|\{%|<\?|endpoint|redirect-url/;
/** These dock to the window or cover it, so their frame needs a page's worth of room. */
const NEEDS_A_PAGE = /Tickwell\.init|<[\w-]*(trial-\w+|countdown-bar)[\s>]/;
/** A script file, wherever the example says that it is hosted. */
const SCRIPT_FILE = /(?<=["'])[^"'\s]*?((?:locales\/)?[\w-]+\.min\.js)/g;

function pageOf(code) {
  const markup = code.replace(SCRIPT_FILE, '../dist/$1');
  const file = code.includes('<countdown-bar') ? 'countdown-bar' : 'tickwell';
  const script = /dist\/[\w-]+\.min\.js/.test(markup)
    ? ''
    : `<script src="../dist/${file}.min.js"></script>`;
  return `<!doctype html>
<html lang="en"${NEEDS_A_PAGE.test(code) ? ' class="whole-page"' : ''}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Example</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="frame.css">
<script src="frame.js"></script>
${script}
</head>
<body><main>
${markup}</main></body>
</html>
`;
}

/** Each example's page, by its path in the site. It fills as the manual is rendered. */
export const examplePages = new Map();

/** A markdown-it plugin that puts each HTML block which can run into a `<LiveExample>`. */
export function liveExamples(md) {
  const { fence } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, at, ...rest) => {
    const { info, content: code } = tokens[at];
    const block = fence(tokens, at, ...rest);
    if (info.trim() !== 'html' || !DRAWS.test(code) || CANNOT_RUN.test(code)) return block;
    const path = `examples/${createHash('sha256').update(code).digest('hex').slice(0, 10)}.html`;
    examplePages.set(path, pageOf(code));
    const number = tokens.slice(0, at + 1).filter(({ type }) => type === 'fence').length;
    return `<LiveExample path="/${path}" label="Result of example ${number}">${block}</LiveExample>`;
  };
}

import {
  apiFetch,
  Disabled,
  h,
  Notice,
  RawHTML,
  site,
  useEffect,
  useRef,
  useState,
} from './wordpress.js';

/** The canvas may be an iframe, and an element is defined in one document at a time. */
function loadInto(canvas, tag, language) {
  const add = (kind, id, properties) => {
    if (canvas.getElementById(id)) return;
    canvas.head.append(Object.assign(canvas.createElement(kind), { id }, properties));
  };
  add('style', 'tickwell-preview', { textContent: site.styles });
  const pack = `tickwell-locale-${language.toLowerCase().split(/[-_]/)[0]}`;
  for (const handle of [pack, `tickwell-${tag}`]) {
    const src = site.scripts[handle];
    if (src) add('script', `${handle}-preview`, { src });
  }
}

const TYPING_PAUSE_MS = 300;

/**
 * The server's markup for a block's settings, as `{ html }` or `{ failure }`. WordPress's own
 * ServerSideRender drops a change if the block is drawn again within half a second of it.
 */
function useServerMarkup(name, attributes) {
  const [reply, setReply] = useState();
  // The block's wrapper in the editor already has its width, spacing and classes.
  const settings = JSON.stringify(attributes, site.settings[name]);
  useEffect(() => {
    let isCurrent = true;
    const ask = async () => {
      const next = await apiFetch({
        path: `/wp/v2/block-renderer/${name}?context=edit`,
        method: 'POST',
        data: { attributes: JSON.parse(settings) },
      }).then(
        ({ rendered }) => ({ html: rendered }),
        ({ message }) => ({ failure: message }),
      );
      if (isCurrent) setReply(next);
    };
    const timeout = setTimeout(ask, reply ? TYPING_PAUSE_MS : 0);
    return () => {
      isCurrent = false;
      clearTimeout(timeout);
    };
  }, [name, settings]);
  return reply ?? {};
}

/** The server's own markup, ticking, with the element's complaint if a setting is bad. */
export function Preview({ name, attributes, tag, missing }) {
  const ref = useRef();
  const [problem, setProblem] = useState();
  const language = attributes.lang ?? site.language;
  useEffect(() => loadInto(ref.current.ownerDocument, tag, language), [tag, language]);
  useEffect(() => {
    const box = ref.current;
    const onError = ({ target, detail }) => setProblem({ target, message: detail.message });
    // Each change of settings brings a new element, and the old one's complaint goes with it.
    const observer = new MutationObserver(() =>
      setProblem((shown) => (shown?.target.isConnected ? shown : undefined)),
    );
    observer.observe(box, { childList: true, subtree: true });
    box.addEventListener('timer-error', onError);
    return () => {
      observer.disconnect();
      box.removeEventListener('timer-error', onError);
    };
  }, []);

  const { html = '', failure } = useServerMarkup(name, attributes);
  const message = missing(attributes) || failure || problem?.message;
  return h(
    'div',
    { ref },
    message && h(Notice, { status: 'warning', isDismissible: false }, message),
    h(Disabled, null, h(RawHTML, null, html)),
  );
}

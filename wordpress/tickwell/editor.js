/* global wp, tickwellEditor */
// The two blocks' settings and previews. A classic script, so that the plugin needs no build.
(() => {
  const { AlignmentControl, BlockControls, InspectorControls, PanelColorSettings, useBlockProps } =
    wp.blockEditor;
  const { Disabled, Notice, PanelBody, RangeControl, SelectControl } = wp.components;
  const { TextareaControl, TextControl, ToggleControl } = wp.components;
  const { createElement: h, RawHTML, useEffect, useRef, useState } = wp.element;
  const { __, sprintf } = wp.i18n;

  /** kses stores an author's "&" as "&amp;". A full decoder would also turn "?a&copy" into "?a©". */
  const undoKses = (text) =>
    text.replace(/&(amp|lt|gt);/g, (_, name) => ({ amp: '&', lt: '<', gt: '>' })[name]);

  // The editor warns of each control that does not ask for its newer spacing and height.
  const SPACING = { __nextHasNoMarginBottom: true };
  const SPACING_AND_HEIGHT = { ...SPACING, __next40pxDefaultSize: true };

  // A field turns a block's props into a control. A cleared field leaves no attribute behind.

  const field =
    (Control, name, label, extra) =>
    ({ attributes, setAttributes }) =>
      h(Control, {
        ...SPACING_AND_HEIGHT,
        key: name,
        label,
        value: undoKses(attributes[name] ?? ''),
        onChange: (value) => setAttributes({ [name]: value || undefined }),
        ...extra,
      });

  const text = (name, label, extra) => field(TextControl, name, label, extra);

  const select = (name, label, choices) =>
    field(SelectControl, name, label, {
      options: Object.entries(choices).map(([value, label]) => ({ value, label })),
    });

  const toggle =
    (name, label, { help, on = () => true, byDefault = false } = {}) =>
    ({ attributes, setAttributes }) =>
      h(ToggleControl, {
        ...SPACING,
        key: name,
        label,
        help,
        checked: !!(attributes[name] ?? byDefault),
        onChange: (checked) =>
          setAttributes({ [name]: checked === byDefault ? undefined : checked && on() }),
      });

  const when = (test, control) => (props) => test(props.attributes) && control(props);

  const panel = (title, fields) => (props) =>
    h(
      PanelBody,
      { key: title, title },
      fields.map((control) => control(props)),
    );

  const lengthHelp = { help: __('Such as 90s, 15m or 1h 30m.', 'tickwell') };
  const newStorageKey = () => `wp-${Math.random().toString(36).slice(2, 10)}`;

  const size = ({ attributes, setAttributes }) =>
    h(RangeControl, {
      ...SPACING_AND_HEIGHT,
      key: 'size',
      label: __('Size', 'tickwell'),
      value: attributes.size,
      initialPosition: 16,
      min: 8,
      max: 48,
      allowReset: true,
      onChange: (value) => setAttributes({ size: value }),
    });

  const isCustom = ({ variant }) => variant === 'custom';

  /** The styles to choose from. "Your own markup" starts from `example`, so that it shows a timer. */
  const style = (choices, example) => [
    (props) =>
      select('variant', __('Style', 'tickwell'), {
        ...choices,
        custom: __('Your own markup', 'tickwell'),
      })({
        ...props,
        setAttributes: (chosen) =>
          props.setAttributes(
            isCustom(chosen) ? { ...chosen, markup: props.attributes.markup ?? example } : chosen,
          ),
      }),
    when(isCustom, ({ attributes, setAttributes }) =>
      h(TextareaControl, {
        ...SPACING,
        key: 'markup',
        label: __('Markup', 'tickwell'),
        help: __(
          'HTML. The text of each element with a data-timer attribute is kept current.',
          'tickwell',
        ),
        rows: 8,
        value: attributes.markup ?? '',
        onChange: (markup) => setAttributes({ markup: markup || undefined }),
      }),
    ),
  ];

  function readLabels(json) {
    try {
      return { ...JSON.parse(undoKses(json)) };
    } catch {
      return {};
    }
  }

  /** One unit's entry in `labels`, which is JSON as in the element. */
  const unitLabel =
    ([unit, label]) =>
    ({ attributes, setAttributes }) => {
      const labels = readLabels(attributes.labels);
      return text(
        unit,
        label,
      )({
        attributes: labels,
        setAttributes(changed) {
          const json = JSON.stringify({ ...labels, ...changed });
          setAttributes({ labels: json === '{}' ? undefined : json });
        },
      });
    };

  /** History is kept with the run, so it needs a storage key. */
  const history = (props) =>
    toggle(
      'history',
      __('History of finished work', 'tickwell'),
    )({
      ...props,
      setAttributes: (chosen) =>
        props.setAttributes(
          chosen.history
            ? { ...chosen, persist: props.attributes.persist ?? newStorageKey() }
            : chosen,
        ),
    });

  const colors = ({ attributes, setAttributes }) =>
    h(
      PanelColorSettings,
      {
        key: 'colors',
        title: __('Color', 'tickwell'),
        colorSettings: Object.entries({
          background: __('Background', 'tickwell'),
          color: __('Digits', 'tickwell'),
          accent: __('Ring and buttons', 'tickwell'),
        }).map(([name, label]) => ({
          label,
          value: attributes[name],
          onChange: (value) => setAttributes({ [name]: value }),
        })),
      },
      h(
        'p',
        { style: { gridColumn: '1 / -1' } },
        __('One color is enough. The others are chosen to be readable with it.', 'tickwell'),
      ),
    );

  const commonLook = [
    select('theme', __('Theme', 'tickwell'), {
      '': __('Follow the page', 'tickwell'),
      system: __('Follow the visitor’s system', 'tickwell'),
      light: __('Light', 'tickwell'),
      dark: __('Dark', 'tickwell'),
    }),
    size,
    text('lang', __('Language', 'tickwell'), {
      placeholder: tickwellEditor.language,
      help: __('A code such as de or pt-BR. The default is the site’s.', 'tickwell'),
    }),
    text('fallback', __('Text without JavaScript', 'tickwell')),
  ];

  const toDate = ({ mode }) => mode === 'date';
  const toLength = ({ mode }) => mode === 'duration';
  const zones = ['UTC', ...Intl.supportedValuesOf('timeZone')];

  const countdownPanels = [
    panel(__('Time', 'tickwell'), [
      select('mode', __('Count down', 'tickwell'), {
        date: __('To a date', 'tickwell'),
        duration: __('A length of time', 'tickwell'),
      }),
      when(toDate, text('target', __('Ends at', 'tickwell'), { type: 'datetime-local' })),
      when(
        toDate,
        select('timezone', __('Time zone', 'tickwell'), {
          /* translators: %s: a time zone. */
          '': sprintf(__('The site’s (%s)', 'tickwell'), tickwellEditor.timezone),
          visitor: __('Each visitor’s own', 'tickwell'),
          ...Object.fromEntries(zones.map((zone) => [zone, zone.replaceAll('_', ' ')])),
        }),
      ),
      when(
        toDate,
        select('repeat', __('Repeat', 'tickwell'), {
          '': __('Never', 'tickwell'),
          daily: __('Every day', 'tickwell'),
          weekdays: __('On weekdays', 'tickwell'),
          weekly: __('Every week', 'tickwell'),
          monthly: __('Every month', 'tickwell'),
        }),
      ),
      when(toLength, text('duration', __('Length', 'tickwell'), lengthHelp)),
      when(
        toLength,
        toggle('persist', __('Remember each visitor', 'tickwell'), {
          help: __('The countdown carries on after a reload.', 'tickwell'),
          on: newStorageKey,
        }),
      ),
      when(toLength, text('restartAfter', __('Start again after', 'tickwell'), lengthHelp)),
      when(toLength, toggle('controls', __('Pause and reset buttons', 'tickwell'))),
    ]),
    panel(__('At the end', 'tickwell'), [
      select('expireAction', __('Action', 'tickwell'), {
        '': __('Stay on the page', 'tickwell'),
        hide: __('Hide the countdown', 'tickwell'),
        redirect: __('Go to another page', 'tickwell'),
      }),
      when(
        ({ expireAction }) => expireAction === 'redirect',
        text('redirectUrl', __('Address', 'tickwell'), {
          help: __(
            'It never runs in the editor. A post by an Author or Contributor can go only to pages of this site.',
            'tickwell',
          ),
        }),
      ),
      when(
        ({ expireAction }) => expireAction !== 'hide',
        text('expired', __('Closing words', 'tickwell')),
      ),
    ]),
    panel(__('Look', 'tickwell'), [
      ...style(
        {
          '': __('Blocks', 'tickwell'),
          flip: __('Flip cards', 'tickwell'),
          digital: __('Digital', 'tickwell'),
          ring: __('Ring', 'tickwell'),
          text: __('Text', 'tickwell'),
        },
        '<b data-timer="days">--</b> <span data-timer="days-label"></span>\n' +
          '<b data-timer="hours">--</b>:<b data-timer="minutes">--</b>:<b data-timer="seconds">--</b>',
      ),
      select('units', __('Units', 'tickwell'), {
        '': __('Days to seconds', 'tickwell'),
        'days hours minutes': __('Days to minutes', 'tickwell'),
        days: __('Days', 'tickwell'),
        'weeks days hours minutes': __('Weeks to minutes', 'tickwell'),
        'hours minutes seconds': __('Hours to seconds', 'tickwell'),
        'minutes seconds': __('Minutes and seconds', 'tickwell'),
      }),
      when(
        ({ variant }) => variant === 'text' || variant === 'ring',
        text('format', __('Format', 'tickwell'), { placeholder: 'HH:MM:SS' }),
      ),
      toggle('trim', __('Hide leading zero units', 'tickwell')),
      toggle('dismissible', __('Close button', 'tickwell')),
      ...commonLook,
    ]),
    when(
      ({ variant }) => variant !== 'text' && variant !== 'ring',
      panel(__('Names of units', 'tickwell'), [
        select('unitDisplay', __('Length of names', 'tickwell'), {
          '': __('Long', 'tickwell'),
          short: __('Short', 'tickwell'),
          narrow: __('Narrow', 'tickwell'),
        }),
        ...Object.entries({
          days: __('Name for days', 'tickwell'),
          hours: __('Name for hours', 'tickwell'),
          minutes: __('Name for minutes', 'tickwell'),
          seconds: __('Name for seconds', 'tickwell'),
        }).map(unitLabel),
      ]),
    ),
    colors,
  ];

  const intervalPanels = [
    panel(__('Plan', 'tickwell'), [
      select('preset', __('Preset', 'tickwell'), {
        '': __('None', 'tickwell'),
        tabata: __('Tabata', 'tickwell'),
        hiit: __('HIIT', 'tickwell'),
        emom: __('EMOM', 'tickwell'),
        boxing: __('Boxing', 'tickwell'),
        pomodoro: __('Pomodoro', 'tickwell'),
      }),
      text('work', __('Work', 'tickwell'), lengthHelp),
      text('rest', __('Rest', 'tickwell')),
      text('rounds', __('Rounds', 'tickwell'), { help: __('A number, or infinite.', 'tickwell') }),
      text('prepare', __('Get ready', 'tickwell')),
      text('cooldown', __('Cool down', 'tickwell')),
      select('autoAdvance', __('Starts by itself', 'tickwell'), {
        '': __('Every phase', 'tickwell'),
        rest: __('Rest, but not work', 'tickwell'),
        work: __('Work, but not rest', 'tickwell'),
        false: __('No phase', 'tickwell'),
      }),
      when(
        ({ autoAdvance }) => autoAdvance,
        toggle('alarm', __('Repeat the sound until someone answers', 'tickwell'), {
          on: () => 'repeat',
        }),
      ),
      text('extend', __('Button that adds time', 'tickwell'), lengthHelp),
    ]),
    panel(__('Features', 'tickwell'), [
      toggle('sound', __('Sounds', 'tickwell'), { byDefault: true }),
      toggle('speech', __('Speak each phase', 'tickwell')),
      toggle('settings', __('Visitors can change the plan', 'tickwell')),
      toggle('stats', __('Totals', 'tickwell')),
      toggle('persist', __('Carry on after a reload', 'tickwell'), { on: newStorageKey }),
      history,
    ]),
    panel(__('Look', 'tickwell'), [
      ...style(
        {
          '': __('Ring', 'tickwell'),
          digital: __('Digital', 'tickwell'),
          text: __('Text', 'tickwell'),
        },
        '<span data-timer="phase"></span> <b data-timer="text">--:--</b>\n' +
          `<button data-timer="toggle">${__('Start or pause', 'tickwell')}</button>`,
      ),
      ...commonLook,
    ]),
    colors,
  ];

  /** The canvas may be an iframe, and an element is defined in one document at a time. */
  function loadInto(canvas, tag, language) {
    const add = (kind, id, properties) => {
      if (canvas.getElementById(id)) return;
      canvas.head.append(Object.assign(canvas.createElement(kind), { id }, properties));
    };
    add('style', 'tickwell-preview', { textContent: tickwellEditor.styles });
    const pack = `tickwell-locale-${language.toLowerCase().split(/[-_]/)[0]}`;
    for (const handle of [pack, `tickwell-${tag}`]) {
      const src = tickwellEditor.scripts[handle];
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
    const settings = JSON.stringify(attributes, tickwellEditor.settings[name]);
    useEffect(() => {
      let isCurrent = true;
      const ask = async () => {
        const next = await wp
          .apiFetch({
            path: `/wp/v2/block-renderer/${name}?context=edit`,
            method: 'POST',
            data: { attributes: JSON.parse(settings) },
          })
          .then(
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
  function Preview({ name, attributes, tag, missing }) {
    const ref = useRef();
    const [problem, setProblem] = useState();
    const language = attributes.lang ?? tickwellEditor.language;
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

  function register(name, { tag, panels, missing, initial }) {
    wp.blocks.registerBlockType(name, {
      // As a variation these are saved with the block. A default would not be, and could drift.
      variations: [{ name: 'default', isDefault: true, scope: ['inserter'], attributes: initial }],
      edit: (props) =>
        h(
          'div',
          useBlockProps(),
          h(
            BlockControls,
            { group: 'block' },
            h(AlignmentControl, {
              value: props.attributes.textAlign,
              onChange: (textAlign) => props.setAttributes({ textAlign }),
            }),
          ),
          h(
            InspectorControls,
            null,
            panels.map((each) => each(props)),
          ),
          h(Preview, { name, attributes: props.attributes, tag, missing }),
        ),
      save: () => null,
    });
  }

  const WEEK_MS = 7 * 24 * 60 * 60 * 1000;

  register('tickwell/countdown', {
    tag: 'countdown-timer',
    panels: countdownPanels,
    initial: { target: wp.date.date('Y-m-d\\TH:00', Date.now() + WEEK_MS), duration: '15m' },
    missing: (attributes) =>
      (!attributes[toDate(attributes) ? 'target' : 'duration'] &&
        __('Choose when it ends.', 'tickwell')) ||
      (attributes.expireAction === 'redirect' &&
        !attributes.redirectUrl &&
        __('Give the address to go to at the end.', 'tickwell')),
  });

  register('tickwell/interval-timer', {
    tag: 'interval-timer',
    panels: intervalPanels,
    initial: { preset: 'tabata' },
    missing: ({ preset, work }) =>
      !preset && !work && __('Choose a preset, or give a length of work.', 'tickwell'),
  });
})();

/** An element with some properties and children. Strings become text, never markup. */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter(Boolean));
  return element;
}

/** Radio buttons that look like one segmented control. */
export const segments = (name, choices, chosen) =>
  Object.entries(choices).map(([value, text]) =>
    make(
      'label',
      {},
      make('input', { type: 'radio', name, value, checked: value === chosen }),
      make('span', {}, text),
    ),
  );

export const byId = (id) => document.getElementById(id);

/** Scales `content` down, about its centre, whenever it is too large for the box around it. */
export function shrinkToFit(content, box = content.parentElement) {
  const observer = new ResizeObserver(() => {
    const { paddingTop, paddingLeft } = getComputedStyle(box);
    const width = box.clientWidth - 2 * parseFloat(paddingLeft);
    const height = box.clientHeight - 2 * parseFloat(paddingTop);
    const scale = Math.min(width / content.offsetWidth, height / content.offsetHeight);
    // Sizes are rounded to whole pixels, so content that fits can seem a little too large.
    content.style.scale = scale < 0.99 ? scale : '';
  });
  observer.observe(content);
  observer.observe(box);
}

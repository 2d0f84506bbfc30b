// Measures the colours of what an element draws. It runs in the browser.
const paint = document.createElement('canvas').getContext('2d', { willReadFrequently: true });

/** The relative luminance of some CSS colours, painted one over another on white. */
export function luminance(...colors) {
  for (const color of ['#fff', ...colors]) {
    paint.fillStyle = color;
    paint.fillRect(0, 0, 1, 1);
  }
  const [r, g, b] = [...paint.getImageData(0, 0, 1, 1).data].map((byte) =>
    byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

/** The backgrounds behind a node, from the page's up to its own. */
function backgroundsOf(node) {
  const colors = [];
  for (let box = node; box; box = box.parentElement ?? box.parentNode.host) {
    colors.unshift(getComputedStyle(box).backgroundColor);
  }
  return colors;
}

export const isOnDark = (node) => luminance(...backgroundsOf(node)) < 0.179;

/** Each piece of an element's visible text, with its WCAG contrast ratio. */
export function contrasts(element) {
  const hasText = (node) => [...node.childNodes].some((n) => n.nodeType === 3 && n.data.trim());
  return [...element.shadowRoot.querySelectorAll('*')]
    .filter((node) => node.matches('.segments') || hasText(node))
    .filter((node) => node.getBoundingClientRect().width > 1)
    .map((node) => {
      const behind = backgroundsOf(node);
      const pair = [luminance(...behind), luminance(...behind, getComputedStyle(node).color)];
      const ratio = (Math.max(...pair) + 0.05) / (Math.min(...pair) + 0.05);
      return { text: node.textContent.trim(), ratio };
    });
}

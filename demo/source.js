// Shows an example's code beside the example.

/** Splits code into text, and spans for its tag names and strings. */
export const highlight = (code) =>
  code.split(/("[^"]*"|(?<!\w)'[^'\n]*'|(?<=<\/?)[\w-]+)/).map((text, at) =>
    at % 2
      ? Object.assign(document.createElement('span'), {
          className: /^["']/.test(text) ? 'string' : 'name',
          textContent: text,
        })
      : text,
  );

/** Gives a `.source` box a button that copies its code. */
export function addCopyButton(source) {
  const code = source.querySelector('code');
  const button = Object.assign(document.createElement('button'), { className: 'btn' });
  button.textContent = 'Copy';
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(code);
      button.textContent = 'Selected';
    }
    setTimeout(() => (button.textContent = 'Copy'), 2000);
  });
  source.append(button);
}

import { html, type TemplateResult } from 'lit';
import { atBrowserSize } from '../../views/browser-size.js';
import { icon } from '../../views/icons.js';
import { directionOf, rootClasses, type MomentView } from './view.js';

interface DialogView extends MomentView {
  glyph: string;
  title: string;
  message: string | TemplateResult;
  rest: TemplateResult;
  /** Nothing that the user does closes it. */
  blocking?: boolean;
  /** The user or the browser asks to close it, or has closed it. */
  onClose(): void;
}

/** The focus starts on the title, so that a key pressed as the dialog opens sets nothing off. */
export function drawDialog(view: DialogView): TemplateResult {
  const { copy, blocking, onClose } = view;
  const onCancel = (event: Event): void => {
    event.preventDefault();
    onClose();
  };
  // What is pressed in slotted content should not act on the page behind the modal either.
  const keepInside = (event: Event): void => event.stopPropagation();
  const drawn = html`<dialog
    class=${`${rootClasses(view)} card${blocking ? ' blocking' : ''}`}
    part="base"
    lang=${copy.language}
    dir=${directionOf(copy)}
    closedby=${blocking ? 'none' : 'any'}
    aria-labelledby="title"
    aria-describedby="message"
    @keydown=${keepInside}
    @pointerdown=${keepInside}
    @cancel=${onCancel}
    @close=${(event: Event) => (event.target as HTMLDialogElement).open || onClose()}
  >
    <span class="badge" part="icon">${icon(view.glyph)}</span>
    <h2 id="title" part="title" dir="auto" tabindex="-1" autofocus>${view.title}</h2>
    <p id="message" part="message" dir="auto">${view.message}</p>
    ${view.rest}
  </dialog>`;
  return atBrowserSize(drawn);
}

/**
 * Before 2024, `::backdrop` inherited nothing, so it could not see the site's `--tickwell-backdrop`.
 * This rule hands the value on.
 */
export function backdropRule(host: Element): string | undefined {
  const value = getComputedStyle(host).getPropertyValue('--tickwell-backdrop');
  return value ? `dialog::backdrop{--tickwell-backdrop:${value}}` : undefined;
}

import { html, nothing, type TemplateResult } from 'lit';
import { drawDialog } from '../shared/dialog-view.js';
import { CLOCK } from '../shared/glyphs.js';
import { drawUpgrade, type MomentView } from '../shared/view.js';
import type { Link } from './links.js';

interface EndedView extends MomentView {
  readonly links: readonly Link[];
  onLink(event: Event, url: string): void;
  onClose(): void;
}

export function drawEnded(view: EndedView): TemplateResult {
  const { copy, onLink } = view;
  const links = view.links.map(
    ({ url, key, label }) =>
      html`<a part="link" href=${url} @click=${(event: Event) => onLink(event, url)}>
        ${key ? copy.say(key) : label}
      </a>`,
  );
  return drawDialog({
    ...view,
    glyph: CLOCK,
    title: copy.say('endedTitle'),
    message: copy.say('endedMessage'),
    rest: html`<slot name="details"></slot>
      <div class="actions">${drawUpgrade(view)}</div>
      ${links.length ? html`<div class="links">${links}</div>` : nothing}`,
    blocking: true,
  });
}

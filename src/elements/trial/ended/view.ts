import { html, nothing, type TemplateResult } from 'lit';
import { drawDialog } from '../shared/dialog-view.js';
import { CLOCK } from '../shared/glyphs.js';
import { drawUpgrade, type MomentView } from '../shared/view.js';
import type { Link } from './links.js';

interface EndedView extends MomentView {
  readonly links: readonly Link[];
  onLink(event: Event, link: Link): void;
  onClose(): void;
}

export function drawEnded(view: EndedView): TemplateResult {
  const { copy, onLink } = view;
  const links = view.links.map((link) => {
    const label = link.key ? copy.say(link.key) : link.label;
    const onClick = (event: Event): void => onLink(event, link);
    return link.url
      ? html`<a part="link" href=${link.url} @click=${onClick}>${label}</a>`
      : html`<button part="link" type="button" @click=${onClick}>${label}</button>`;
  });
  const { canUpgrade } = view.snapshot;
  return drawDialog({
    ...view,
    glyph: CLOCK,
    title: copy.say('endedTitle'),
    message: canUpgrade ? copy.say('endedMessage') : drawUpgrade(view),
    rest: html`<slot name="details"></slot>
      ${canUpgrade ? html`<div class="actions">${drawUpgrade(view)}</div>` : nothing}
      ${links.length ? html`<div class="links">${links}</div>` : nothing}`,
    blocking: true,
  });
}

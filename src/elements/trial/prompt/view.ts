import { html, nothing, type TemplateResult } from 'lit';
import { headline } from '../shared/copy.js';
import { drawDialog } from '../shared/dialog-view.js';
import { CLOCK, LOCK } from '../shared/glyphs.js';
import { drawUpgrade, type MomentView } from '../shared/view.js';

interface PromptView extends MomentView {
  onClose(): void;
}

const drawDismiss = ({ onClose }: PromptView, classes: string, label: string): TemplateResult =>
  html`<button class=${classes} type="button" part="dismiss" @click=${onClose}>${label}</button>`;

export function drawWelcome(view: PromptView): TemplateResult {
  const { copy } = view;
  return drawDialog({
    ...view,
    glyph: CLOCK,
    title: copy.say('welcomeTitle'),
    message: copy.sentence('welcomeMessage'),
    rest: html`${copy.date()}<slot name="details"></slot>
      <div class="actions">
        ${drawDismiss(view, 'button primary', copy.say('welcomeStart'))}
        ${drawUpgrade(view, 'button')}
      </div>`,
  });
}

/** `feature` is the name to show for what is blocked, and may be empty. */
export function drawPrompt(view: PromptView, feature: string): TemplateResult {
  const { copy, snapshot } = view;
  const timeLeft = snapshot.text
    ? html`<p part="time-left" dir="auto">${copy.sentence(headline(snapshot))}</p>`
    : nothing;
  const title = snapshot.canUpgrade ? 'promptTitle' : 'promptTitleMember';
  return drawDialog({
    ...view,
    glyph: LOCK,
    title: copy.say(feature ? title : `${title}Unnamed`, { feature }),
    message: copy.say('promptMessage', { feature }),
    rest: html`${timeLeft}<slot name="details"></slot>
      <div class="actions">
        ${drawUpgrade(view, undefined, false)}
        ${drawDismiss(view, 'button', copy.say(snapshot.canUpgrade ? 'later' : 'dismiss'))}
      </div>`,
  });
}

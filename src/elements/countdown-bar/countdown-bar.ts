import {
  html,
  type CSSResult,
  type CSSResultGroup,
  type PropertyDeclarations,
  type TemplateResult,
} from 'lit';
import { readChoice, readFlag, type Flag, type Maybe } from '../../base/options.js';
import { dock } from '../../dock/dock.js';
import { translator } from '../../text/messages.js';
import { unitLabel } from '../../time/words.js';
import { whileConnected } from '../base/host.js';
import { attributes } from '../base/properties.js';
import { joinStyles } from '../base/styles.js';
import type { Context } from '../base/tickwell-element.js';
import { appFontController } from '../controllers/app-font.js';
import { placementController } from '../controllers/placement.js';
import { hasTime, type Config } from '../countdown-timer/config.js';
import { CountdownTimer } from '../countdown-timer/countdown-timer.js';
import type { View } from '../countdown-timer/view.js';
import { browserSizeStyles } from '../views/browser-size.js';
import { barMessages } from './messages.js';
import { barStyles } from './styles.js';
import { BAR_POSITIONS, drawBar, type BarPosition } from './view.js';

interface BarConfig extends Config {
  position: BarPosition;
}

/**
 * @summary A bar with a message, a countdown and a button, at the top or bottom of a page.
 * @tag countdown-bar
 *
 * @slot - The message, which comes before the time. Under `variant="custom"` it also holds the time's fields.
 * @slot action - A link or a button. Without a class, it is styled as the bar's button.
 * @slot expired - Shown at the end, in place of the message and the time. Without it the bar leaves.
 *
 * @csspart base - The bar.
 * @csspart message - The box around the message and the time.
 *
 * @cssproperty --tickwell-accent - The bar's colour. With `--tickwell-background`, it is the button's.
 * @cssproperty --tickwell-background - The bar's colour, if its button is to have the accent.
 * @cssproperty --tickwell-color - The text, on a bar that has `--tickwell-background`.
 * @cssproperty --tickwell-font-size - Scales the whole bar.
 * @cssproperty --tickwell-z-index - Its layer. By default it is over the page's content, and under menus and dialogs.
 *
 * @cssstate hidden - It shows nothing, and takes no room.
 */
export class CountdownBar extends CountdownTimer {
  static override properties: PropertyDeclarations = attributes('position adjustLayout');
  static override styles: CSSResultGroup = joinStyles(
    CountdownTimer.styles as CSSResult,
    browserSizeStyles,
    barStyles,
  );

  /**
   * `top` and `bottom` dock it at that edge of the viewport. `inline` leaves it where it is written.
   * @default top
   */
  declare position: Maybe<BarPosition>;
  /**
   * At an edge, moves the page's fixed, sticky and viewport-high elements to make room. `false` leaves them alone.
   * @default true
   */
  declare adjustLayout: Flag;
  /**
   * How long the units' names are: `long`, `short` or `narrow`.
   * @default narrow in the slim row, otherwise long
   */
  declare unitDisplay: Maybe<'long' | 'short' | 'narrow'>;

  constructor() {
    super();
    this.addController(appFontController(this));
    this.addController(
      placementController(
        this,
        (): ['top' | 'bottom', boolean] | undefined => {
          const position = (this.timerConfig as BarConfig | undefined)?.position ?? 'inline';
          const isDrawn = this.isActiveInPage && this.shadowRoot?.querySelector('.root');
          if (isDrawn && position !== 'inline')
            return [position, readFlag(this.adjustLayout, true)];
        },
        (edge, adjustsLayout) => dock({ host: this, edge, rank: 1, adjustsLayout }),
      ),
    );
    // The `expired` child may be parsed, or added by a framework, after the first drawing.
    this.addController(
      whileConnected(() => {
        const observer = new MutationObserver(() => this.requestUpdate());
        observer.observe(this, { childList: true });
        return [() => observer.disconnect()];
      }),
    );
  }

  protected override readConfig(context: Context): BarConfig {
    const config = super.readConfig(context);
    const position = readChoice('position', this.position, BAR_POSITIONS) ?? 'top';
    // A slim row has room only for "d", "h", "m" and "s".
    if (config.variant === 'blocks' && !this.unitDisplay && !this.labels) {
      config.label = (unit, count) => unitLabel(context.locale, unit, count, 'narrow');
    }
    return { ...config, position };
  }

  protected override render(): TemplateResult {
    const config = this.timerConfig;
    if (config && hasTime(this.snapshot, config)) return super.render();
    return html`<slot></slot> <slot name="action"></slot>`;
  }

  protected override drawView(view: View): TemplateResult {
    const { position, locale, messages } = view.config as BarConfig;
    return drawBar(view, position, translator(barMessages, locale, messages)('barLabel'));
  }

  protected override leavesAtEnd(): boolean {
    // On a server it has no children to look at.
    const staysWithText = this.querySelector?.(':scope>[slot=expired]');
    return super.leavesAtEnd() || !(staysWithText || readFlag(this.overtime));
  }

  protected override isPainted(): boolean {
    return true;
  }
}

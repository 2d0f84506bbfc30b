import type { ReactiveController } from 'lit';
import type { Host } from '../base/host.js';
import type { CountdownTimerSnapshot } from './engine.js';
import { spokenUnits } from './speech.js';

/** The fast path of the `text` variant: a tick that changes only the text writes one text node. */
export class TextPatchController implements ReactiveController {
  readonly #host: Host;
  #node?: Text;
  /** The snapshot that the node was last drawn with, if it is part of the drawing on show. */
  #drawn?: CountdownTimerSnapshot;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    this.#drawn = undefined;
  }

  /** The node to put in a drawing. A server has no nodes, and gets none. */
  nodeFor(snapshot: CountdownTimerSnapshot): Text | undefined {
    if (!this.#host.isConnected) return;
    const node = (this.#node ??= new Text());
    if (node.data !== snapshot.text) node.data = snapshot.text;
    this.#drawn = snapshot;
    return node;
  }

  /** Writes a tick's text, if nothing else has changed since the drawing. Says whether it did. */
  patch(snapshot: CountdownTimerSnapshot): boolean {
    const drawn = this.#drawn;
    const { status, urgency, overtime, parts } = snapshot;
    const isOnlyText =
      drawn?.status === status &&
      drawn.urgency === urgency &&
      !overtime &&
      spokenUnits(parts).every((unit) => parts[unit] === drawn.parts[unit]);
    if (isOnlyText) (this.#node as Text).data = snapshot.text;
    return isOnlyText;
  }
}

/** An element's `:state()` names. */
export class States {
  /** Those now set, separated by spaces. */
  names = '';
  #set?: CustomStateSet;

  show(element: HTMLElement, names: string): void {
    if (names === this.names) return;
    this.names = names;
    try {
      this.#set?.clear();
      this.#set ??= element.attachInternals().states;
      for (const name of names.split(' ')) if (name) this.#set.add(name);
    } catch {
      // Older browsers have no custom states, or only an early form of them.
    }
  }
}

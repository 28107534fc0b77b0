/** As much of `ElementInternals` as labels and validation need. A form gets no value from it. */
export class FormInternals {
  readonly states = new Set<string>();
  readonly #element: HTMLElement;
  #flags: ValidityStateFlags = {};
  #message = '';

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  get form(): HTMLFormElement | null {
    return this.#element.closest('form');
  }

  get labels(): HTMLLabelElement[] {
    const element = this.#element;
    const root = element.getRootNode() as ParentNode;
    return [...root.querySelectorAll('label')].filter((label) =>
      label.htmlFor ? label.htmlFor === element.id : label.contains(element),
    );
  }

  get willValidate(): boolean {
    return !this.#element.matches('[disabled], [readonly]');
  }

  get validity(): ValidityStateFlags & { valid: boolean } {
    return { ...this.#flags, valid: !Object.values(this.#flags).includes(true) };
  }

  get validationMessage(): string {
    return this.validity.valid ? '' : this.#message;
  }

  setValidity(flags: ValidityStateFlags, message = ''): void {
    this.#flags = flags;
    this.#message = message;
  }

  checkValidity(): boolean {
    if (this.validity.valid || !this.willValidate) return true;
    this.#element.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }

  setFormValue(): void {}
}

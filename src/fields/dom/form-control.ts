import { property } from 'lit/decorators/property.js';
import { setAttribute } from '../../core/dom/dom.js';
import { OuterName } from '../../core/dom/outer-name.js';
import { KitElement } from './kit-element.js';

/** The part of an element that makes it a control of a `<form>`, as an `<input>` is. */
export abstract class FormControl extends KitElement {
  static formAssociated = true;
  static override shadowRootOptions = { ...KitElement.shadowRootOptions, delegatesFocus: true };

  protected readonly outerName = new OuterName(this, this.internals);
  #isInDisabledSet = false;

  /** The name that the value is submitted under. */
  @property({ noAccessor: true })
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  // A form reads the attributes, so these two are written at once rather than at the next render.
  set name(name: string | null) {
    setAttribute(this, 'name', name || null);
    this.reconfigure();
  }

  @property({ type: Boolean, noAccessor: true })
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    if (Boolean(disabled) !== this.disabled) this.toggleAttribute('disabled');
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  formDisabledCallback(isDisabled: boolean): void {
    this.#isInDisabledSet = isDisabled;
    this.requestUpdate();
  }

  /** By its own attribute, or by a `<fieldset>` around it. */
  protected get isDisabled(): boolean {
    return this.disabled || this.#isInDisabledSet;
  }

  /** What Enter does in an `<input>`. */
  protected submitImplicitly(): void {
    const { form } = this;
    const submitter = [...(form?.elements ?? [])].find(
      (element) => (element as HTMLButtonElement).type === 'submit',
    );
    if (submitter) (submitter as HTMLElement).click();
    else form?.requestSubmit();
  }
}

import { setAttribute } from '../../core/dom/dom.js';
import { RecycledOption } from '../../labelview/dom/recycled-option.js';

/** An item of a list box, which an `<option>` may have disabled. */
export class BoxOption<T> extends RecycledOption<T> {
  #isDisabled = false;

  override paint(...painted: Parameters<RecycledOption<T>['paint']>): void {
    super.paint(...painted);
    const [, { branch, slot }] = painted;
    const isDisabled = branch.marks('disabled').has(slot);
    if (isDisabled === this.#isDisabled) return;
    this.#isDisabled = isDisabled;
    setAttribute(this.element, 'aria-disabled', isDisabled || null);
  }
}

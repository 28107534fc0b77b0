import { SHORT_STRIDE } from '../core/job.js';
import { AddressList, type Address } from '../table/address.js';
import type { TableItem } from '../table/item.js';

export type Direction = 'undo' | 'redo';

/** What a cell holds: a record's value, or else text and the item that it is in. */
export interface Snapshot<T> {
  value: unknown;
  /** Absent for a record's value, and null for text without an item. */
  item?: TableItem<T> | null;
}

export type Restore<T> = (address: Address<T>, held: Snapshot<T>, direction: Direction) => void;

/** Consecutive changes to cells, as many as are replayed without a pause. None has an object. */
export class CellChanges<T> {
  readonly #addresses = new AddressList<T>();
  readonly #held = { undo: new SnapshotList<T>(), redo: new SnapshotList<T>() };
  /** Changes are marked rather than removed, since a listener may forget some during a replay. */
  #forgotten: Uint8Array | null = null;
  #size = 0;

  /** How many changes are not forgotten. */
  get size(): number {
    return this.#size;
  }

  get isFull(): boolean {
    return this.#addresses.length === SHORT_STRIDE;
  }

  get firstAddress(): Address<T> | undefined {
    return this.#size > 0 ? this.#addresses.at(this.#forgotten?.indexOf(0) ?? 0) : undefined;
  }

  add(address: Address<T>, before: Snapshot<T>, after: Snapshot<T>): void {
    this.#addresses.push(address);
    this.#held.undo.push(before);
    this.#held.redo.push(after);
    this.#size++;
  }

  replay(direction: Direction, restore: Restore<T>): void {
    const { length } = this.#addresses;
    for (let done = 0; done < length; done++) {
      const nth = direction === 'undo' ? length - 1 - done : done;
      if (this.#forgotten?.[nth]) continue;
      restore(this.#addresses.at(nth), this.#held[direction].at(nth), direction);
    }
  }

  keep(passes: (address: Address<T>) => boolean): void {
    for (let nth = 0; nth < this.#addresses.length; nth++) {
      if (this.#forgotten?.[nth] || passes(this.#addresses.at(nth))) continue;
      (this.#forgotten ??= new Uint8Array(SHORT_STRIDE))[nth] = 1;
      this.#size--;
    }
  }

  redirect(target: (address: Address<T>) => Address<T>): void {
    const addresses = this.#addresses;
    for (let nth = 0; nth < addresses.length; nth++) addresses.set(nth, target(addresses.at(nth)));
  }
}

class SnapshotList<T> {
  readonly #values: unknown[] = [];
  /** Stays empty for the values of records. */
  readonly #items: Snapshot<T>['item'][] = [];

  at(nth: number): Snapshot<T> {
    return { value: this.#values[nth], item: this.#items[nth] };
  }

  push({ value, item }: Snapshot<T>): void {
    if (item !== undefined) this.#items[this.#values.length] = item;
    this.#values.push(value);
  }
}

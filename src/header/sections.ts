import type { Pixmap } from '../core/content.js';
import { isIndex } from '../core/expect.js';
import { offsetRevealing } from '../core/geometry.js';
import { IndexList } from '../core/index-list.js';
import { SizeAxis } from '../core/size-axis.js';

export interface SectionSwitches {
  clickable: boolean;
  resizable: boolean;
  stretches: boolean;
}

export interface SectionInfo extends Partial<SectionSwitches> {
  label?: string;
  icon?: Pixmap | null;
  /** Its size came from its label, and is worked out again when the font changes. */
  fitsLabel?: boolean;
}

/** One section on screen. */
export interface ShownSection {
  index: number;
  section: number;
  size: number;
  frozen: boolean;
  /** The gap between this and the section before. Negative for the one that is scrolled partly out. */
  shift: number;
}

/**
 * The sections of a header. A *section* number is fixed when it is added; its *index* is where it
 * stands. Sections that nobody has customised take no memory.
 */
export class Sections {
  /** By index. */
  readonly sizes = new SizeAxis(100);
  readonly defaults: SectionSwitches = { clickable: true, resizable: true, stretches: false };
  /** By section. */
  infos = new Map<number, SectionInfo>();
  /** So many sections at the start do not scroll. */
  frozenCount = 0;
  #order = new IndexList();

  get count(): number {
    return this.sizes.count;
  }

  has(section: number): boolean {
    return isIndex(section, this.count);
  }

  indexOf(section: number): number {
    return this.has(section) ? this.#order.positionOf(section) : -1;
  }

  sectionAt(index: number): number {
    return this.has(index) ? this.#order.at(index) : -1;
  }

  amend(section: number, change: SectionInfo): void {
    if (this.has(section)) this.infos.set(section, { ...this.infos.get(section), ...change });
  }

  /** For a section that does not exist: whether the switch is on for all that do. */
  isOn(name: keyof SectionSwitches, section: number): boolean {
    if (this.has(section)) return this.infos.get(section)?.[name] ?? this.defaults[name];
    const own = [...this.infos.values()].map((info) => info[name] ?? this.defaults[name]);
    const someUseDefault = own.length < this.count || this.count === 0;
    return own.every(Boolean) && (!someUseDefault || this.defaults[name]);
  }

  /** A negative section stands for all, those still to come included. */
  setSwitch(name: keyof SectionSwitches, on: boolean, section: number): void {
    if (section >= 0) return this.amend(section, { [name]: on });
    this.defaults[name] = on;
    for (const info of this.infos.values()) delete info[name];
  }

  /** Adds sections numbered from `section`, in front of the one that had that number. */
  insert(section: number, count: number): void {
    const index = this.has(section) ? this.indexOf(section) : this.count;
    if (this.#order.isIdentity) {
      this.#order = new IndexList(this.count + count);
    } else {
      this.#order = new IndexList(this.#order.slice().map((s) => (s < section ? s : s + count)));
      this.#order.insert(new IndexList(section + count).slice(section), () => index);
    }
    if (section < this.count) this.#renumber((s) => (s < section ? s : s + count));
    if (index < this.frozenCount) this.frozenCount += count;
    this.sizes.insert(index, count);
  }

  /** Removes sections numbered from `section`; later ones move down. */
  remove(section: number, count: number): void {
    const end = section + count;
    const renumbered = (s: number) => (s < section ? s : s < end ? -1 : s - count);
    const removeAt = (index: number, length: number) => {
      this.sizes.splice(index, length);
      this.frozenCount -= Math.max(0, Math.min(this.frozenCount - index, length));
    };
    if (this.#order.isIdentity) {
      removeAt(section, count);
      this.#order = new IndexList(this.count);
    } else {
      const order = this.#order.slice().map(renumbered);
      for (let index = order.length - 1; index >= 0; index--)
        if (order[index] < 0) removeAt(index, 1);
      this.#order = new IndexList(order.filter((s) => s >= 0));
    }
    this.#renumber(renumbered);
  }

  move(section: number, toIndex: number): void {
    const fromIndex = this.indexOf(section);
    if (fromIndex === toIndex) return;
    this.sizes.move(fromIndex, toIndex);
    this.#order.remove([section]);
    this.#order.insert([section], () => toIndex);
  }

  /** The length of the frozen part. Freezing lapses while it would leave no room to scroll in. */
  frozenLength(viewLength: number): number {
    const length = this.sizes.offsetOf(this.frozenCount);
    return length < viewLength - 40 ? length : 0;
  }

  /** The sections in view, the frozen ones first. The header and the cells both lay out from this. */
  shown(offset: number, viewLength: number): ShownSection[] {
    const { sizes } = this;
    const frozenLength = this.frozenLength(viewLength);
    const start = offset + frozenLength;
    const describe = (frozen: boolean) => (index: number, nth: number) => ({
      index,
      section: this.sectionAt(index),
      size: sizes.sizeOf(index),
      frozen,
      shift: frozen || nth > 0 ? 0 : sizes.offsetOf(index) - start,
    });
    return [
      ...sizes.indexesIn(0, frozenLength).map(describe(true)),
      ...sizes.indexesIn(start, offset + viewLength).map(describe(false)),
    ];
  }

  /** Turns a position in the view into one along the sections. */
  fromView(position: number, offset: number, viewLength: number): number {
    return position >= 0 && position < this.frozenLength(viewLength) ? position : position + offset;
  }

  /** Where the section at an index starts in the view. */
  startInView(index: number, offset: number, viewLength: number): number {
    const isFrozen = index < this.frozenCount && this.frozenLength(viewLength) > 0;
    return this.sizes.offsetOf(index) - (isFrozen ? 0 : offset);
  }

  /** The least change to `offset` that shows the section at an index clear of the frozen ones. */
  offsetRevealing(index: number, offset: number, viewLength: number): number {
    const frozenLength = this.frozenLength(viewLength);
    const start = this.sizes.offsetOf(index) - frozenLength;
    if (start < 0 || !this.has(index)) return offset;
    return offsetRevealing(offset, viewLength - frozenLength, start, this.sizes.sizeOf(index));
  }

  #renumber(renumbered: (section: number) => number): void {
    const entries = [...this.infos].map(([section, info]) => [renumbered(section), info] as const);
    this.infos = new Map(entries.filter(([section]) => section >= 0));
  }
}

import type { Pixmap } from '../core/content.js';
import { isIndex } from '../core/expect.js';
import { clamp, offsetRevealing, type Range } from '../core/geometry.js';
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
  /** How many shares it takes of the room that the others leave. */
  share?: number;
  least?: number;
  most?: number;
}

/** One section on screen. */
export interface ShownSection {
  index: number;
  section: number;
  size: number;
  frozen: boolean;
  /** Present on a section that is held at the far edge, over those that scroll. */
  atEnd?: boolean;
  /** The gap between this and the section before. Negative where one lies over the other. */
  shift: number;
}

/** Freezing lapses where it would leave less than this to scroll in. */
const LEAST_SCROLLING = 40;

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
  /** Nor do so many at the end. */
  endFrozenCount = 0;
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

  /** How many shares a section takes of the room that is left. Zero if it does not stretch. */
  shareOf(section: number): number {
    return this.infos.get(section)?.share ?? +this.isOn('stretches', section);
  }

  /** The nearest size that a section's limits allow. */
  limited(section: number, size: number): number {
    const { least = 0, most = Infinity } = this.infos.get(section) ?? {};
    return clamp(size, least, most);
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
    return length < viewLength - LEAST_SCROLLING ? length : 0;
  }

  /** Likewise for the end. Zero while all sections fit, and so stand where they would anyway. */
  endLength(viewLength: number): number {
    const { sizes, endFrozenCount } = this;
    if (endFrozenCount === 0 || sizes.total <= viewLength) return 0;
    const length = sizes.total - sizes.offsetOf(this.count - endFrozenCount);
    return length + this.frozenLength(viewLength) < viewLength - LEAST_SCROLLING ? length : 0;
  }

  isAtEnd(index: number, viewLength: number): boolean {
    return index >= this.count - this.endFrozenCount && this.endLength(viewLength) > 0;
  }

  /**
   * The sections in view, in order. The header and the cells both lay out from this.
   * With `all`, those that are scrolled out are listed too.
   */
  shown(offset: number, viewLength: number, all = false): ShownSection[] {
    const { sizes } = this;
    const [frozenLength, endLength] = [this.frozenLength(viewLength), this.endLength(viewLength)];
    const endStart = sizes.total - endLength;
    const describe =
      (frozen: boolean, shift: (index: number) => number) => (index: number, nth: number) => ({
        index,
        section: this.sectionAt(index),
        size: sizes.sizeOf(index),
        frozen,
        shift: nth > 0 ? 0 : shift(index),
      });
    const scrolling = all
      ? sizes.indexesIn(frozenLength, endStart)
      : sizes.indexesIn(offset + frozenLength, offset + viewLength - endLength);
    const shown: ShownSection[] = [
      ...sizes.indexesIn(0, frozenLength).map(describe(true, () => 0)),
      ...scrolling.map(describe(false, (index) => sizes.offsetOf(index) - offset - frozenLength)),
    ];
    if (endLength === 0) return shown;
    const overlap = viewLength - endLength - (sizes.offsetOf(scrolling.at(-1)! + 1) - offset);
    const atEnd = sizes.indexesIn(endStart, sizes.total).map(describe(true, () => overlap));
    return [...shown, ...atEnd.map((section) => ({ ...section, atEnd: true }))];
  }

  /** Turns a position in the view into one along the sections. */
  fromView(position: number, offset: number, viewLength: number): number {
    if (position >= 0 && position < this.frozenLength(viewLength)) return position;
    const isAtEnd = position < viewLength && position >= viewLength - this.endLength(viewLength);
    return position + (isAtEnd ? this.sizes.total - viewLength : offset);
  }

  /** Where the section at an index starts in the view. */
  startInView(index: number, offset: number, viewLength: number): number {
    const start = this.sizes.offsetOf(index);
    if (index < this.frozenCount && this.frozenLength(viewLength) > 0) return start;
    return start - (this.isAtEnd(index, viewLength) ? this.sizes.total - viewLength : offset);
  }

  /** The part of the view in which the sections from `first` to `last` can be seen. */
  sightOf(first: number, last: number, viewLength: number): Range {
    const endStart = viewLength - this.endLength(viewLength);
    return {
      start: first < this.frozenCount ? 0 : this.frozenLength(viewLength),
      end: this.isAtEnd(last, viewLength) ? viewLength : endStart,
    };
  }

  /** The least change to `offset` that shows the section at an index clear of the frozen ones. */
  offsetRevealing(index: number, offset: number, viewLength: number): number {
    const frozenLength = this.frozenLength(viewLength);
    const start = this.sizes.offsetOf(index) - frozenLength;
    if (start < 0 || !this.has(index) || this.isAtEnd(index, viewLength)) return offset;
    const room = viewLength - frozenLength - this.endLength(viewLength);
    return offsetRevealing(offset, room, start, this.sizes.sizeOf(index));
  }

  #renumber(renumbered: (section: number) => number): void {
    const entries = [...this.infos].map(([section, info]) => [renumbered(section), info] as const);
    this.infos = new Map(entries.filter(([section]) => section >= 0));
  }
}

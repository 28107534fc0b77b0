import type { Content, Pixmap } from '../core/content.js';
import type { SignalNames } from '../core/emitter.js';
import { expectArray, expectCount, expectNumber, expectOneOf, expectSize } from '../core/expect.js';
import { clamp, type Orientation, type Rect } from '../core/geometry.js';
import type { KeyInput, MouseInput } from '../core/input.js';
import { SORT_ORDERS, type SortOrder } from '../core/sort/order.js';
import {
  DEFAULT_HEIGHTS,
  host,
  hostChanged,
  signals,
  Widget,
  signalNames,
} from '../core/widget.js';
import { HeaderInput } from './header-input.js';
import { ICON_ROOM, input, MIN_SECTION_SIZE, owner, sections } from './internals.js';
import { sortMarks, userResize, type HeaderOwner, type SortMark } from './internals.js';
import { Sections } from './sections.js';
import { divide } from './shares.js';

export interface HeaderSignals {
  /** A section was clicked. */
  clicked: { section: number };
  /** The button went down on a section. */
  pressed: { section: number };
  /** The button that went down on a section came up. */
  released: { section: number };
  /** The user resized a section. */
  sizeChange: { section: number; oldSize: number; newSize: number };
  /** The user moved a section. */
  indexChange: { section: number; fromIndex: number; toIndex: number };
  /** The user asked for a section to be fitted. */
  sectionHandleDoubleClicked: { section: number };
}

/** Padding on both sides, and a sort arrow. */
const LABEL_ROOM = 38;
/** More sections than this cannot share one screen, so stretching them all is skipped. */
const MOST_STRETCHED = 2000;

/** A row or column of labelled sections that the user can click, resize and move. */
export class Header extends Widget<HeaderSignals> {
  readonly [sections] = new Sections();
  readonly [input]: HeaderInput = new HeaderInput(this);
  [owner]: HeaderOwner | null = null;
  [sortMarks]: readonly SortMark[] = [];
  #orientation: Orientation = 'horizontal';
  #tracking = false;
  #moving = true;
  #hidden = false;
  #offset = 0;

  constructor(count = 0) {
    super();
    this[sections].insert(0, expectCount('count', count));
  }

  // Labels

  count(): number {
    return this[sections].count;
  }

  /** Appends a section and returns its number. A negative size fits the label. */
  addLabel(text: string, size = -1, icon: Pixmap | null = null): number {
    expectNumber('size', size);
    const section = this.count();
    this[sections].insert(section, 1);
    this[sections].amend(section, { fitsLabel: true });
    this.setLabel(section, text, size, icon);
    return section;
  }

  /** A negative size leaves the size as it is, and an absent icon the icon. */
  setLabel(section: number, text: string, size = -1, icon?: Pixmap | null): void {
    expectNumber('size', size);
    const isNew = this[sections].infos.get(section)?.label === undefined;
    this[sections].amend(section, {
      label: String(text ?? ''),
      ...(icon !== undefined && { icon }),
    });
    if (size >= 0) this.resizeSection(section, size);
    else if (isNew) this.#fitLabels([section]);
    this.update();
  }

  labels(): string[] {
    return Array.from({ length: this.count() }, (_, section) => this.label(section)!);
  }

  /** Gives the header exactly these labels. Sections that remain keep their size and place. */
  setLabels(labels: readonly string[]): void {
    expectArray('labels', labels);
    while (this.count() > labels.length) this.removeLabel(this.count() - 1);
    labels.forEach((text, at) =>
      at < this.count() ? this.setLabel(at, text) : this.addLabel(text),
    );
  }

  removeLabel(section: number): void {
    if (!this[sections].has(section)) return;
    this[input].cancel();
    this[sections].remove(section, 1);
    this[sortMarks] = this[sortMarks]
      .filter((mark) => mark.section !== section)
      .map((mark) => (mark.section > section ? { ...mark, section: mark.section - 1 } : mark));
    this.adjustHeaderSize();
  }

  /** A section that was never given a label shows its number, counted from 1. */
  label(section: number): string | null {
    if (!this[sections].has(section)) return null;
    return this[sections].infos.get(section)?.label ?? String(section + 1);
  }

  iconSet(section: number): Pixmap | null {
    return this[sections].infos.get(section)?.icon ?? null;
  }

  /** What to show for the section at an index. */
  paintSectionLabel(index: number): Content {
    const section = this.mapToSection(index);
    return this[owner]?.content?.(section) ?? this.label(section);
  }

  // Switches

  orientation(): Orientation {
    return this.#orientation;
  }

  setOrientation(orientation: Orientation): void {
    this.#orientation = expectOneOf('orientation', orientation, ['horizontal', 'vertical']);
    this[sections].sizes.defaultSize = orientation === 'vertical' ? DEFAULT_HEIGHTS.row : 100;
    this.#fitLabels(this[sections].infos.keys());
  }

  tracking(): boolean {
    return this.#tracking;
  }

  /** With tracking, a section follows the pointer; without, it is resized on release. */
  setTracking(enable: boolean): void {
    this.#tracking = enable;
  }

  isClickEnabled(section = -1): boolean {
    return this[sections].isOn('clickable', section);
  }

  setClickEnabled(enable: boolean, section = -1): void {
    this[sections].setSwitch('clickable', enable, section);
    this.update();
  }

  isResizeEnabled(section = -1): boolean {
    return this[sections].isOn('resizable', section);
  }

  setResizeEnabled(enable: boolean, section = -1): void {
    this[sections].setSwitch('resizable', enable, section);
    this.update();
  }

  isMovingEnabled(): boolean {
    return this.#moving;
  }

  setMovingEnabled(enable: boolean): void {
    this.#moving = enable;
  }

  /** Without a section: whether the sections fill the header, as they do if any one stretches. */
  isStretchEnabled(section = -1): boolean {
    const all = this[sections];
    if (section >= 0) return all.has(section) && all.shareOf(section) > 0;
    return (
      all.defaults.stretches || [...all.infos.values()].some((info) => info.share ?? info.stretches)
    );
  }

  setStretchEnabled(enable: boolean, section = -1): void {
    this[sections].setSwitch('stretches', enable, section);
    this.adjustHeaderSize();
  }

  /** Hides the header of a view, which then gives its room to the contents. */
  hide(): void {
    this.setHidden(true);
  }

  show(): void {
    this.setHidden(false);
  }

  isHidden(): boolean {
    return this.#hidden;
  }

  setHidden(hidden: boolean): void {
    this.#hidden = hidden;
    this.update();
  }

  // Geometry

  override resize(width: number, height: number): void {
    const before = this.length();
    super.resize(width, height);
    if (this.length() !== before) this.adjustHeaderSize();
  }

  /** The header's width, or its height if it is vertical. */
  length(): number {
    return this.#orientation === 'horizontal' ? this.width() : this.height();
  }

  /** The sum of the sections' sizes. */
  headerWidth(): number {
    return this[sections].sizes.total;
  }

  /** Zero for a hidden section, and for one that does not exist. */
  sectionSize(section: number): number {
    return this[sections].sizes.sizeOf(this.mapToIndex(section));
  }

  /** Where a section starts, regardless of the offset. Zero if it does not exist. */
  sectionPos(section: number): number {
    return this[sections].sizes.offsetOf(this.mapToIndex(section));
  }

  /** The section that covers a position, regardless of the offset, or -1. */
  sectionAt(pos: number): number {
    return this.mapToSection(this[sections].sizes.indexAt(pos));
  }

  /** In the header's own coordinates, so the offset is taken off. */
  sectionRect(section: number): Rect | null {
    const index = this.mapToIndex(section);
    if (index < 0) return null;
    const start = this[sections].startInView(index, this.offset(), this.length());
    const size = this.sectionSize(section);
    return this.#orientation === 'horizontal'
      ? { x: start, y: 0, width: size, height: this.height() }
      : { x: 0, y: start, width: this.width(), height: size };
  }

  resizeSection(section: number, size: number): void {
    this.#setSize(section, expectSize('size', size));
    if (this[sections].infos.has(section))
      this[sections].amend(section, { fitsLabel: false, share: undefined });
    this.#stretch(section);
  }

  /** The size at which a section shows all of its label. */
  sectionSizeHint(section: number): number {
    if (this.#orientation === 'vertical') return this[sections].sizes.defaultSize;
    const text = (this[owner]?.host() ?? this[host]).measureText(
      this.label(section) ?? '',
      'header',
    );
    const forLabel = Math.ceil(text) + LABEL_ROOM + (this.iconSet(section) ? ICON_ROOM : 0);
    return this[owner]?.sizeHint?.(section, forLabel) ?? forLabel;
  }

  isSectionHidden(section: number): boolean {
    return this[sections].sizes.isHidden(this.mapToIndex(section));
  }

  /** A hidden section gets its size back when it is shown again. */
  setSectionHidden(section: number, hidden: boolean): void {
    this[sections].sizes.setHidden(this.mapToIndex(section), hidden);
    this.adjustHeaderSize();
  }

  frozenCount(): number {
    return this[sections].frozenCount;
  }

  /** Keeps the sections at the first `count` indexes in place while the others scroll. */
  setFrozenCount(count: number): void {
    this[sections].frozenCount = Math.min(expectCount('frozenCount', count), this.count());
    this.update();
  }

  /** Shares the room that the other sections leave among the stretching ones. */
  adjustHeaderSize(): void {
    this.#stretch(-1);
  }

  offset(): number {
    return this[owner]?.offset() ?? this.#offset;
  }

  setOffset(pos: number): void {
    this.#offset = expectNumber('offset', pos);
    if (this[owner]) this[owner].scrollTo(pos);
    else this.update();
  }

  // Order

  /** -1 for an index that does not exist. */
  mapToSection(index: number): number {
    return this[sections].sectionAt(index);
  }

  /** -1 for a section that does not exist. */
  mapToIndex(section: number): number {
    return this[sections].indexOf(section);
  }

  /** Afterwards `mapToIndex(section)` is `toIndex`. An index past either end means that end. */
  moveSection(section: number, toIndex: number): void {
    const index = clamp(Math.trunc(expectNumber('toIndex', toIndex)), 0, this.count() - 1);
    if (this[sections].has(section)) this[sections].move(section, index);
    this.update();
  }

  /** A section of -1 shows no indicator. */
  setSortIndicator(section: number, order: SortOrder = 'ascending'): void {
    expectOneOf('order', order, SORT_ORDERS);
    this[sortMarks] = this[sections].has(section) ? [{ section, order }] : [];
    this.update();
  }

  sortIndicatorSection(): number {
    return this[sortMarks][0]?.section ?? -1;
  }

  sortIndicatorOrder(): SortOrder {
    return this[sortMarks][0]?.order ?? 'ascending';
  }

  // Input, in the header's own coordinates

  mousePressEvent(event: MouseInput): void {
    this[input].press(event);
  }

  mouseMoveEvent(event: MouseInput): void {
    this[input].move(event);
  }

  mouseReleaseEvent(event: MouseInput): void {
    this[input].release(event);
  }

  mouseDoubleClickEvent(event: MouseInput): void {
    this[input].doubleClick(event);
  }

  keyPressEvent(event: KeyInput): void {
    this[input].key(event);
  }

  override update(): void {
    if (this[owner]) this[owner].changed();
    else super.update();
  }

  override [hostChanged](): void {
    this.#fitLabels(this[sections].infos.keys());
  }

  [userResize](section: number, wanted: number): void {
    const all = this[sections];
    const [oldSize, newSize] = [this.sectionSize(section), all.limited(section, wanted)];
    if (newSize === oldSize) return;
    // The edge has to stay under the pointer, so the sections before it give up their shares.
    for (const [other, { share }] of all.infos) {
      if (!share || all.indexOf(other) >= all.indexOf(section) || this.isSectionHidden(other))
        continue;
      all.amend(other, { share: undefined });
      this[owner]?.sizeFixed?.(other);
    }
    this.resizeSection(section, newSize);
    this[signals].emit('sizeChange', { section, oldSize, newSize });
  }

  #setSize(section: number, size: number): void {
    this[sections].sizes.resize(this.mapToIndex(section), this[sections].limited(section, size));
    this.update();
  }

  #fitLabels(candidates: Iterable<number>): void {
    for (const section of candidates) {
      if (this[sections].infos.get(section)?.fitsLabel)
        this.#setSize(section, this.sectionSizeHint(section));
    }
    this.adjustHeaderSize();
  }

  /** After one section was resized, those behind it give way first, and it never does itself. */
  #stretch(resized: number): void {
    this.update();
    const all = this[sections];
    if (this.length() === 0) return;
    const sharesAll = all.defaults.stretches && all.count <= MOST_STRETCHED;
    const candidates = sharesAll
      ? Array.from({ length: all.count }, (_, s) => s)
      : [...all.infos.keys()];
    let stretching = candidates.filter(
      (s) => s !== resized && all.shareOf(s) > 0 && !this.isSectionHidden(s),
    );
    if (resized >= 0 && all.isOn('stretches', resized)) {
      const behind = stretching.filter((s) => all.indexOf(s) > all.indexOf(resized));
      if (behind.length > 0) stretching = behind;
    }
    const claims = stretching.map((section) => {
      const { least, most = Infinity } = all.infos.get(section) ?? {};
      const floor = least ?? this[owner]?.stretchFloor?.(section) ?? MIN_SECTION_SIZE;
      return { share: all.shareOf(section), least: Math.min(floor, most), most };
    });
    const oldSizes = stretching.map((section) => this.sectionSize(section));
    const room = oldSizes.reduce((sum, size) => sum + size, this.length() - this.headerWidth());
    divide(room, claims).forEach((size, nth) => {
      if (size !== oldSizes[nth]) this.#setSize(stretching[nth], size);
    });
  }

  override [signalNames](): SignalNames<HeaderSignals> {
    // prettier-ignore
    return {
      clicked: 0, pressed: 0, released: 0, sizeChange: 0, indexChange: 0,
      sectionHandleDoubleClicked: 0,
    };
  }
}

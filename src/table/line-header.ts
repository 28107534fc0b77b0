import type { Pixmap } from '../core/content.js';
import { expectCount, expectNumber } from '../core/expect.js';
import { clamp } from '../core/geometry.js';
import type { MouseInput } from '../core/input.js';
import { Header } from '../header/header.js';
import { input, sections } from '../header/internals.js';

/** What a table does about changes that are made through one of its headers. */
export interface HeaderEffects {
  append(): void;
  remove(section: number): void;
  move(section: number, toIndex: number): void;
  resized(section: number): void;
  /** The pointer was dragged here from a section that is not being moved. */
  swept(event: MouseInput): void;
  /** How many lines lie on the pages before. */
  skipped(): number;
}

export const effects = Symbol('effects');

/**
 * A header of a table. Its sections are the rows or columns themselves, so adding, removing or
 * moving one does that to the cells, and a section's number is always its index.
 */
export class LineHeader extends Header {
  [effects]!: HeaderEffects;

  override addLabel(text: string, size = -1, icon: Pixmap | null = null): number {
    const section = this.count();
    expectNumber('size', size);
    this[effects].append();
    this.setLabel(section, text, size, icon);
    return section;
  }

  /** The numbers go on from page to page. */
  override label(section: number): string | null {
    const isNumbered =
      this[sections].has(section) && this[sections].infos.get(section)?.label === undefined;
    return isNumbered ? String(section + 1 + this[effects].skipped()) : super.label(section);
  }

  override removeLabel(section: number): void {
    if (this[sections].has(section)) this[effects].remove(section);
  }

  override moveSection(section: number, toIndex: number): void {
    const index = clamp(Math.trunc(expectNumber('toIndex', toIndex)), 0, this.count() - 1);
    if (this[sections].has(section)) this[effects].move(section, index);
  }

  override resizeSection(section: number, size: number): void {
    super.resizeSection(section, size);
    if (this[sections].has(section)) this[effects].resized(section);
  }

  /** The count may exceed the sections, since it is often set before the data. */
  override setFrozenCount(count: number): void {
    this[sections].frozenCount = expectCount('frozenCount', count);
    this.update();
  }

  override mouseMoveEvent(event: MouseInput): void {
    super.mouseMoveEvent(event);
    if (this[input].gesture?.kind === 'press') this[effects].swept(event);
  }
}

import { clamp, type Point } from '../core/geometry.js';
import {
  chordOf,
  DRAG_THRESHOLD,
  type Input,
  type KeyInput,
  type MouseInput,
} from '../core/input.js';
import { strings } from '../core/strings.js';
import { host, signals } from '../core/widget.js';
import type { Header } from './header.js';
import { MIN_SECTION_SIZE, owner, sections, userResize } from './internals.js';
import type { SectionInfo } from './sections.js';

const HANDLE_REACH = 4;
const TOUCH_HANDLE_REACH = 12;
const KEY_RESIZE_STEP = 10;

interface ResizeStart {
  startSize: number;
  /** -1 for a section at the far edge, which grows towards the start. */
  direction: 1 | -1;
  /** As they were, since resizing takes shares away. */
  infos: Map<number, SectionInfo>;
}

export type HeaderGesture =
  | { kind: 'press'; section: number; origin: number }
  | ({ kind: 'resize'; section: number; origin: number; size: number } & ResizeStart)
  | { kind: 'move'; section: number; origin: number; travel: number; toIndex: number };

/** Turns pointer and key input on a header into clicks, resizes and moves. */
export class HeaderInput {
  readonly #header: Header;
  gesture: HeaderGesture | null = null;
  /** The input behind the signal that is being emitted, for owners that look at its modifiers. */
  cause: Input = {};
  #current = 0;

  constructor(header: Header) {
    this.#header = header;
  }

  /** The index that the keyboard acts on, or -1 if no section shows. */
  get currentIndex(): number {
    const { sizes, count } = this.#header[sections];
    const index = Math.min(this.#current, count - 1);
    const next = sizes.nextShown(index, 1);
    return next < 0 ? sizes.nextShown(index, -1) : next;
  }

  set currentIndex(index: number) {
    const header = this.#header;
    if (index < 0) return;
    this.#current = index;
    header.setOffset(header[sections].offsetRevealing(index, header.offset(), header.length()));
    header.update();
  }

  /** Where to draw a line for the gesture under way, in the header's coordinates. */
  get guide(): number | null {
    const { gesture } = this;
    const header = this.#header;
    if (!gesture || gesture.kind === 'press') return null;
    const startOf = (index: number) =>
      header[sections].startInView(index, header.offset(), header.length());
    const index = header.mapToIndex(gesture.section);
    if (gesture.kind === 'resize') return header.tracking() ? null : startOf(index) + gesture.size;
    if (gesture.toIndex === index) return null;
    const isBehind = gesture.toIndex > index;
    return (
      startOf(gesture.toIndex) + (isBehind ? header[sections].sizes.sizeOf(gesture.toIndex) : 0)
    );
  }

  /** The section under a point, or -1. */
  sectionAt(point: Point): number {
    return this.#header.sectionAt(this.#along(point));
  }

  /** The section whose resize handle is under a point, or -1. */
  handleAt(event: MouseInput): number {
    const header = this.#header;
    const all = header[sections];
    const { sizes } = all;
    const [position, length] = [this.#inView(event), header.length()];
    const under = sizes.nearestIndexAt(this.#along(event));
    const reach = Math.min(
      event.touch ? TOUCH_HANDLE_REACH : HANDLE_REACH,
      sizes.sizeOf(under) / 3,
    );
    const firstAtEnd = sizes.nextShown(all.count - all.endFrozenCount, 1);
    for (const index of [
      firstAtEnd,
      under,
      sizes.nextShown(under - 1, -1),
      sizes.nextShown(under + 1, 1),
    ]) {
      const section = header.mapToSection(index);
      const start = all.startInView(index, header.offset(), length);
      const edge = all.isAtEnd(index, length) ? start : start + sizes.sizeOf(index);
      const sight = all.sightOf(index, index, length);
      const isCovered =
        length > 0 && (edge < sight.start || (edge > sight.end && sight.end < length));
      const isNear = !isCovered && Math.abs(edge - position) <= reach;
      if (section >= 0 && isNear && header.isResizeEnabled(section)) return section;
    }
    return -1;
  }

  press(event: MouseInput): void {
    const header = this.#header;
    if ((event.button ?? 'left') !== 'left') return;
    const origin = this.#inView(event);
    const handle = this.handleAt(event);
    const section = this.sectionAt(event);
    if (handle >= 0) {
      const size = header.sectionSize(handle);
      const all = header[sections];
      const direction = all.isAtEnd(all.indexOf(handle), header.length()) ? -1 : 1;
      const start: ResizeStart = { startSize: size, direction, infos: new Map(all.infos) };
      this.gesture = { kind: 'resize', section: handle, origin, size, ...start };
    } else if (section >= 0) {
      this.gesture = { kind: 'press', section, origin };
      this.#current = header.mapToIndex(section);
      this.#emit('pressed', section, event);
    }
    header.update();
  }

  move(event: MouseInput): void {
    const { gesture } = this;
    const header = this.#header;
    if (!gesture) return;
    const travel = this.#inView(event) - gesture.origin;
    if (gesture.kind === 'resize') {
      const least = Math.min(MIN_SECTION_SIZE, gesture.startSize);
      gesture.size = Math.max(least, Math.round(gesture.startSize + gesture.direction * travel));
      if (header.tracking()) header[userResize](gesture.section, gesture.size);
    } else if (
      gesture.kind === 'move' ||
      (header.isMovingEnabled() && Math.abs(travel) > DRAG_THRESHOLD)
    ) {
      this.#scrollTowards(this.#inView(event));
      const under = header[sections].sizes.nearestIndexAt(this.#along(event));
      this.gesture = {
        ...gesture,
        kind: 'move',
        travel,
        toIndex: this.#reachable(gesture.section, under),
      };
    }
    header.update();
  }

  release(event: MouseInput): void {
    this.move(event);
    const { gesture } = this;
    if (!gesture) return;
    this.gesture = null;
    const { section } = gesture;
    if (gesture.kind === 'resize') return this.#header[userResize](section, gesture.size);
    this.#emit('released', section, event);
    if (gesture.kind === 'move') this.#moveTo(section, gesture.toIndex);
    else if (this.sectionAt(event) === section) this.#emit('clicked', section, event);
  }

  doubleClick(event: MouseInput): void {
    const section = this.handleAt(event);
    if (section >= 0) this.#fit(section);
    else this.press(event);
  }

  /** Abandons the gesture and puts back what it changed. */
  cancel(): void {
    const { gesture } = this;
    this.gesture = null;
    if (gesture?.kind === 'resize') {
      this.#header[userResize](gesture.section, gesture.startSize);
      for (const [section, { share }] of gesture.infos)
        if (share) this.#header[sections].amend(section, { share });
    } else if (gesture) {
      this.#emit('released', gesture.section, {});
    }
    this.#header.update();
  }

  key(event: KeyInput): void {
    const header = this.#header;
    const { sizes, count } = header[sections];
    const index = this.currentIndex;
    const section = header.mapToSection(index);
    if (section < 0) return;
    const isHorizontal = header.orientation() === 'horizontal';
    const [back, forward] = isHorizontal ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown'];
    const step = event.key === back ? -1 : 1;
    const neighbour = sizes.nextShown(index + step, step);

    switch (chordOf(event)) {
      case back:
      case forward:
        this.currentIndex = neighbour;
        break;
      case 'Home':
        this.currentIndex = sizes.nextShown(0, 1);
        break;
      case 'End':
        this.currentIndex = sizes.nextShown(count - 1, -1);
        break;
      case `Alt+${back}`:
      case `Alt+${forward}`:
        this.#resizeBy(section, step * KEY_RESIZE_STEP);
        break;
      case `Shift+${back}`:
      case `Shift+${forward}`:
        if (header.isMovingEnabled() && neighbour >= 0) {
          this.#moveTo(section, this.#reachable(section, neighbour));
        }
        break;
      case 'Alt+Enter':
        if (header.isResizeEnabled(section)) this.#fit(section);
        break;
      case 'Enter':
      case ' ':
      case 'Shift+Enter':
      case 'Shift+ ':
        for (const name of ['pressed', 'released', 'clicked'] as const)
          this.#emit(name, section, event);
        break;
      default:
        return;
    }
    event.preventDefault?.();
  }

  #emit(name: 'pressed' | 'released' | 'clicked', section: number, cause: Input): void {
    if (!this.#header.isClickEnabled(section)) return;
    this.cause = cause;
    this.#header[signals].emit(name, { section });
    this.cause = {};
  }

  #fit(section: number): void {
    const header = this.#header;
    if (header[owner]) header[owner].fit(section);
    else header[userResize](section, header.sectionSizeHint(section));
    header[signals].emit('sectionHandleDoubleClicked', { section });
  }

  #resizeBy(section: number, change: number): void {
    const header = this.#header;
    if (!header.isResizeEnabled(section)) return;
    header[userResize](section, Math.max(MIN_SECTION_SIZE, header.sectionSize(section) + change));
    this.#announce(strings.resized(header.label(section) ?? '', header.sectionSize(section)));
  }

  #moveTo(section: number, toIndex: number): void {
    const header = this.#header;
    const fromIndex = header.mapToIndex(section);
    if (toIndex === fromIndex) return;
    this.#announce(strings.sectionMoved(header.label(section) ?? '', toIndex + 1));
    if (!header[owner]?.movesSections) header.moveSection(section, toIndex);
    header[signals].emit('indexChange', { section, fromIndex, toIndex });
    this.currentIndex = toIndex;
  }

  /** Users move frozen sections among those at the same edge, and the others among the others. */
  #reachable(section: number, index: number): number {
    const { frozenCount, endFrozenCount, count } = this.#header[sections];
    const from = this.#header.mapToIndex(section);
    const edges = [0, frozenCount, Math.max(frozenCount, count - endFrozenCount), count];
    const zone = edges.findLastIndex((edge) => edge <= from);
    return clamp(index, edges[zone], edges[zone + 1] - 1);
  }

  #scrollTowards(position: number): void {
    const header = this.#header;
    const end = header.length() - header[sections].endLength(header.length());
    const beyond = position - clamp(position, 16, end - 16);
    if (beyond === 0 || header.length() === 0) return;
    header.setOffset(clamp(header.offset() + beyond, 0, header.headerWidth() - header.length()));
  }

  #announce(message: string): void {
    (this.#header[owner]?.host() ?? this.#header[host]).announce(message);
  }

  #inView({ x, y }: Point): number {
    return this.#header.orientation() === 'horizontal' ? x : y;
  }

  #along(point: Point): number {
    const header = this.#header;
    return header[sections].fromView(this.#inView(point), header.offset(), header.length());
  }
}

import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import { property } from 'lit/decorators/property.js';
import type { Cancelable, Unsubscribe } from '../emitter.js';
import { refuse } from '../expect.js';
import {
  DEFAULT_HEIGHTS,
  hostChanged,
  paintAtOnce,
  requestPaint,
  signalNames,
  signals,
  type Host,
  type Widget,
} from '../widget.js';
import { BorderReset } from './border-reset.js';
import { ColorScheme } from './color-scheme.js';
import { eventFor } from './dom.js';
import { checkEventSpelling } from './event-spelling.js';
import { settings } from './forwarded.js';
import { beingFilled } from './framework-content.js';
import { endLeases } from './leases.js';
import { OuterName } from './outer-name.js';
import { internalsOf, isChromium } from './platform.js';
import { nextFrame } from './realm.js';
import { SizeObserver } from './size-observer.js';
import { StyledElement } from './styled-element.js';
import { TextMeasurer } from './text-measurer.js';
import { tokens, widgetStyles } from './theme.js';
import { Tooltips } from './tooltips.js';

type KebabCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Lowercase<First> ? First : `-${Lowercase<First>}`}${KebabCase<Rest>}`
  : Name;

/** The DOM events for a set of signals: `selectionChanged` is `coll-selection-changed`. */
export type EventsOf<Signals> = {
  [Name in keyof Signals & string as `coll-${KebabCase<Name>}`]: CustomEvent<Signals[Name]>;
};

type EventMap<Signals> = EventsOf<Signals> & HTMLElementEventMap;

const NOTICE_MS = 5000;

/** Measuring components may bring more rows into view, with more components, but not for ever. */
const MOST_REMEASURES = 4;

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-unused-vars
   -- The interface only narrows two inherited methods, and must repeat the class's parameters. */
export interface WidgetElement<View, Signals> {
  addEventListener<Type extends keyof EventMap<Signals>>(
    type: Type,
    listener: (this: this, event: EventMap<Signals>[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<EventTarget['addEventListener']>): void;
  removeEventListener<Type extends keyof EventMap<Signals>>(
    type: Type,
    listener: (this: this, event: EventMap<Signals>[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(...args: Parameters<EventTarget['removeEventListener']>): void;
}

/**
 * Hosts a headless widget: gives it a size, a font and frames, and turns its signals into events.
 * Lit renders the shell; what changes with the view is painted by hand, at most once a frame.
 *
 * @csspart status - A passing message, such as why something was refused.
 * @csspart tooltip - The whole of a text that is cut off.
 */
export abstract class WidgetElement<View extends Widget<Signals>, Signals> extends StyledElement {
  static override styles: CSSResultGroup = [tokens, widgetStyles];

  static {
    checkEventSpelling(this.prototype, ({ view }) =>
      Object.keys(view[signalNames]()).map(eventFor),
    );
  }

  /** The accessible name. */
  @property() label = '';

  readonly [settings] = new Map<string, () => void>();
  protected readonly internals = internalsOf(this);
  protected readonly tooltips = new Tooltips(this, () => this.showsToolTips());
  readonly #measurer = new TextMeasurer(this);
  readonly #border = new BorderReset(this, this.internals);
  readonly #observer = new SizeObserver(this, () => this.#refresh());
  readonly #name = new OuterName(this, this.internals);
  #view?: View;
  #isViewGiven = false;
  #subscriptions: Unsubscribe[] = [];
  #fontWidth = 0;
  #remeasures = 0;
  #tokens = { ...DEFAULT_HEIGHTS };
  #noticeTimer: ReturnType<typeof setTimeout> | undefined;

  readonly #host: Host = {
    measureText: (text, style) => this.#measurer.measure(text, style),
    requestFrame: (callback) => nextFrame(this, callback),
    paint: () => {
      this.paint();
      endLeases();
      if (beingFilled.delete(this)) this.#remeasureWhenFilled();
    },
    announce: (message, visibly) => this.announce(message, visibly),
    speaksSortOrder: isChromium(),
  };

  constructor() {
    super();
    new ColorScheme(this, this.internals);
  }

  /** The headless class behind the element. It can be used, and replaced, at any time. Null gives a fresh one. */
  @property({ attribute: false, noAccessor: true })
  get view(): View {
    return this.#view ?? this.#adopt(this.createView());
  }

  set view(given: View | null | undefined) {
    if (given === this.#view || ((given ?? null) === null && !this.#isViewGiven)) return;
    const view = given ?? this.createView();
    if (!this.accepts(view)) refuse('view', `a view that <${this.localName}> can show`, view);
    const carried = [...this[settings]].filter(([name]) => this.carriesOver(name, view));
    if (this.#isLive) this.#view?.setHost(null);
    this.#isViewGiven = view === given;
    this.#adopt(view);
    for (const [, apply] of carried) apply();
    if (this.#isLive) this.#start();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view?.setHost(null);
    endLeases();
  }

  protected abstract createView(): View;

  protected abstract accepts(view: unknown): boolean;

  protected abstract renderShell(): TemplateResult;

  /** Takes hold of the rendered shell. Called once. */
  protected abstract setUp(): void;

  /** Passes sizes from the page to the view. */
  protected abstract measure(): void;

  protected abstract paint(): void;

  /** Called when the element starts to show a view: at first, after a move, and for a new view. */
  protected viewShown(): void {}

  /** Subscribes to a view that the element has just got. These listeners run before the DOM event. */
  protected listenTo(_view: View): Unsubscribe[] {
    return [];
  }

  protected carriesOver(_setting: string, _view: View): boolean {
    return true;
  }

  protected accessibleName(): string | null {
    return this.#name.or(this.label) || null;
  }

  protected showsToolTips(): boolean {
    return true;
  }

  /** Passes on a height token when it differs from its default or changes. A height set on the view stands till then. */
  protected followToken(name: 'row' | 'header', apply: (height: number) => void): void {
    // Whole pixels, since rows of a fractional height would blur their text.
    const height = this.find(`.${name}-probe`).offsetHeight;
    if (height === 0 || height === this.#tokens[name]) return;
    this.#tokens[name] = height;
    apply(height);
  }

  /** Call on changing the element's own size. An observer that saw that in its own callback would report a loop. */
  protected resizedItself(): void {
    this.#observer.clear();
    nextFrame(this, () => this.#isLive && this.#observe());
  }

  /** An element of the shell. */
  protected find<Found extends HTMLElement = HTMLElement>(selector: string): Found {
    return this.renderRoot.querySelector<Found>(selector)!;
  }

  protected announce(message: string, visibly = false): void {
    const status = this.find('.status');
    status.textContent = message;
    status.classList.toggle('shown', visibly);
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => {
      status.textContent = '';
      status.classList.remove('shown');
    }, NOTICE_MS);
  }

  protected override render(): TemplateResult {
    return html`${this.renderShell()}
      <div class="status" part="status" role="status"></div>
      <div class="probes">
        <div class="row-probe"></div>
        <div class="header-probe"></div>
        <div class="font-probe"></div>
      </div>`;
  }

  protected override firstUpdated(): void {
    this.setUp();
    if (this.isConnected) this.#start();
  }

  protected override updated(): void {
    this.view.update();
  }

  /** `updateComplete` also covers painting, so that what was set before it is in the DOM after. */
  protected override async getUpdateComplete(): Promise<boolean> {
    const result = await super.getUpdateComplete();
    if (this.#isLive) this.#refresh();
    return result;
  }

  get #isLive(): boolean {
    return this.hasUpdated && this.isConnected;
  }

  #adopt(view: View): View {
    for (const unsubscribe of this.#subscriptions) unsubscribe();
    const stopEvents = view[signals].onAny((detail, name) => {
      const cancelable = 'preventDefault' in detail;
      const init = { detail, bubbles: true, composed: true, cancelable };
      if (!this.dispatchEvent(new CustomEvent(eventFor(name), init))) {
        (detail as Cancelable).preventDefault();
      }
    });
    this.#view = view;
    this.#tokens = { ...DEFAULT_HEIGHTS };
    this.#subscriptions = [stopEvents, ...this.listenTo(view)];
    return view;
  }

  #start(): void {
    this.#measurer.refresh();
    this.viewShown();
    this.view.setHost(this.#host);
    this.#observe();
  }

  #observe(): void {
    // The probes are sized by the host and the tokens alone, so painting does not resize them again.
    this.#observer.clear();
    for (const probe of this.renderRoot.querySelectorAll('.probes, .probes > *')) {
      this.#observer.observe(probe);
    }
  }

  /** Frameworks render in a microtask, so their sizes can still be taken up before the frame shows. */
  #remeasureWhenFilled(): void {
    const count = this.#remeasures + 1;
    if (count > MOST_REMEASURES) return;
    queueMicrotask(() => {
      if (!this.#isLive) return;
      this.#remeasures = count;
      try {
        this.view[paintAtOnce](() => this.view[requestPaint]());
      } finally {
        this.#remeasures = 0;
      }
    });
  }

  #refresh(): void {
    if (this.offsetWidth > 0 || this.offsetHeight > 0) {
      if (this.#border.check()) this.resizedItself();
      const fontWidth = this.find('.font-probe').offsetWidth;
      // A web font that arrives late keeps its name but changes the probe's width.
      const hasNewGlyphs = this.#fontWidth > 0 && fontWidth !== this.#fontWidth;
      this.#fontWidth = fontWidth;
      if (this.#measurer.refresh() || hasNewGlyphs) this.view[hostChanged](true);
    }
    this.measure();
    this.view.flush();
  }
}

import type { CSSResultGroup, PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ColorScheme } from '../../core/dom/color-scheme.js';
import { checkEventSpelling } from '../../core/dom/event-spelling.js';
import { pageLanguage } from '../../core/dom/page-language.js';
import { internalsOf } from '../../core/dom/platform.js';
import { StyledElement } from '../../core/dom/styled-element.js';
import { tokens } from '../../core/dom/theme.js';
import { Locale } from '../../core/locale.js';
import type { FieldResources } from '../field-type.js';
import { kitStyles } from './kit-styles.js';
import { Popups } from './popups.js';

const EVENTS = [
  'coll-columns-renamed',
  'coll-save',
  'coll-dirty-changed',
  'coll-fields-changed',
  'coll-closed',
] as const;

/** What the kit's elements share: the theme, popups, a language and the application's resources. */
export abstract class KitElement extends StyledElement {
  static override styles: CSSResultGroup = [tokens, kitStyles];

  static {
    checkEventSpelling(this.prototype, () => EVENTS);
  }

  protected readonly internals = internalsOf(this);
  #ownLocale: string | undefined;
  #isRendering = false;
  #language = new Locale();
  #resources: FieldResources | undefined;

  constructor() {
    super();
    new ColorScheme(this, this.internals);
    new Popups(this);
  }

  /** The language of numbers and dates. By default that of the page. */
  @property()
  get locale(): string | undefined {
    return this.#language.tag;
  }

  set locale(tag: string | null | undefined) {
    const wanted = tag || pageLanguage(this);
    const isNew = wanted !== this.#language.tag;
    if (isNew) this.#language = new Locale(wanted);
    this.#ownLocale = tag || undefined;
    if (isNew) this.reconfigure();
  }

  /** Images, completions and the base for links. */
  @property({ attribute: false })
  get resources(): FieldResources | undefined {
    return this.#resources;
  }

  set resources(resources: FieldResources | undefined) {
    if (resources === this.#resources) return;
    this.#resources = resources;
    this.reconfigure();
  }

  override connectedCallback(): void {
    this.locale = this.#ownLocale;
    super.connectedCallback();
  }

  protected get language(): Locale {
    return this.#language;
  }

  /** Called when the language or the resources have changed. */
  protected abstract reconfigure(): void;

  /** Renders at once, for when the focus has to move before the next key arrives. */
  protected renderNow(): void {
    this.outsideRender(() => {
      this.requestUpdate();
      if (this.isConnected) this.performUpdate();
    });
  }

  /** Chromium sends `blur` in the middle of a render that removes the focused element. */
  protected outsideRender(run: () => void): void {
    if (this.#isRendering) queueMicrotask(run);
    else run();
  }

  protected override update(changed: PropertyValues): void {
    this.#isRendering = true;
    try {
      super.update(changed);
    } finally {
      this.#isRendering = false;
    }
  }

  /** Returns false if a listener prevented the default. */
  protected fire(type: (typeof EVENTS)[number], detail: object, cancelable = false): boolean {
    const init = { detail, bubbles: true, composed: true, cancelable };
    return this.dispatchEvent(new CustomEvent(type, init));
  }
}

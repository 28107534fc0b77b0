// A constructed style sheet serves one document, and a shadow root that leaves it loses them all.

import { LitElement } from 'lit';
import { windowOf } from './realm.js';

/** What Lit's `css` gives, or a sheet. */
type Styles = CSSStyleSheet | { readonly styleSheet?: CSSStyleSheet; readonly cssText?: string };

const addedLater = new WeakMap<ShadowRoot, Set<Styles>>();
const copies = new WeakMap<Document, WeakMap<Styles, CSSStyleSheet>>();

/** An element that has its styles in whichever document it is put. */
export class StyledElement extends LitElement {
  override connectedCallback(): void {
    super.connectedCallback();
    const root = this.shadowRoot!;
    const { elementStyles } = this.constructor as typeof LitElement;
    addSheets(root, [...elementStyles, ...(addedLater.get(root) ?? [])]);
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    // Lit would adopt the sheets of its own document, which throws in any other.
    if (this.ownerDocument === document) return super.createRenderRoot();
    return this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
  }
}

/** For the styles of what loads on first use. */
export function adoptStyles(root: ShadowRoot, styles: Styles): void {
  addedLater.set(root, (addedLater.get(root) ?? new Set<Styles>()).add(styles));
  if (root.isConnected) addSheets(root, [styles]);
}

function addSheets(root: ShadowRoot, wanted: readonly Styles[]): void {
  // A simulated DOM may have no such sheets.
  const present = root.adoptedStyleSheets as CSSStyleSheet[] | undefined;
  if (!present) return;
  const sheets = wanted.flatMap((styles) => sheetFor(root, styles) ?? []);
  const missing = sheets.filter((sheet) => !present.includes(sheet));
  if (missing.length > 0) root.adoptedStyleSheets = [...present, ...missing];
}

function sheetFor(root: ShadowRoot, styles: Styles): CSSStyleSheet | undefined {
  const home = root.ownerDocument;
  const original = 'cssRules' in styles ? styles : styles.styleSheet;
  if (!original || home === document) return original;
  if (!home.defaultView) return undefined;
  const sheets = copies.get(home) ?? new WeakMap<Styles, CSSStyleSheet>();
  if (!sheets.has(styles)) {
    const copy = new (windowOf(root).CSSStyleSheet)();
    // Rules do not always read back as they were written, so the source text is preferred.
    const source = 'cssText' in styles ? styles.cssText : undefined;
    copy.replaceSync(source ?? Array.from(original.cssRules, (rule) => rule.cssText).join(''));
    copies.set(home, sheets.set(styles, copy));
  }
  return sheets.get(styles);
}

import { windowOf } from './realm.js';

export type ClipboardHandlers = Partial<
  Record<'copy' | 'cut' | 'paste', (event: ClipboardEvent) => void>
>;

/**
 * Passes on the clipboard commands while an element has the focus.
 * Browsers send these to the text selection rather than the focus, so it listens on the document.
 */
export function listenForClipboard(element: HTMLElement, handlers: ClipboardHandlers): void {
  let listening: AbortController | undefined;
  element.addEventListener('focus', () => {
    listening?.abort();
    const { signal } = (listening = new AbortController());
    for (const [type, handle] of Object.entries(handlers)) {
      const ifFocused = (react: (event: ClipboardEvent) => void) => (event: Event) => {
        // An element that is removed while it has the focus does not always get a blur.
        if ((element.getRootNode() as ShadowRoot).activeElement === element)
          react(event as ClipboardEvent);
        else listening?.abort();
      };
      element.ownerDocument.addEventListener(type, ifFocused(handle), { signal });
      // Safari only enables the command without a text selection if this is prevented.
      element.ownerDocument.addEventListener(
        `before${type}`,
        ifFocused((event) => event.preventDefault()),
        { signal },
      );
    }
  });
  element.addEventListener('blur', () => listening?.abort());
}

/**
 * Has the browser send a copy event, during a click or a key press. Unlike the asynchronous
 * clipboard, this also works on a page that is not served over HTTPS.
 */
export function copyWith(near: Element, handle: (event: ClipboardEvent) => void): void {
  const page = windowOf(near);
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const alone = (react: (event: ClipboardEvent) => void) => (event: Event) => {
    event.stopPropagation();
    react(event as ClipboardEvent);
  };
  page.addEventListener('copy', alone(handle), options);
  page.addEventListener(
    'beforecopy',
    alone((event) => event.preventDefault()),
    options,
  );
  near.ownerDocument.execCommand('copy');
  listening.abort();
}

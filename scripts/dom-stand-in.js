// What Lit's Node build needs in the one-file build, so that the file can be imported without a DOM.
// Lit's own shim reads every global, and `localStorage` throws in a sandboxed frame.

export class HTMLElement {}

export const customElements = undefined;

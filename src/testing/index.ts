// Importing this makes the elements usable with Testing Library in jsdom and happy-dom.

import { install } from './dom/install.js';

export { setViewSize } from './dom/view-size.js';

if (/\b(jsdom|HappyDOM)\//.test(globalThis.document?.defaultView?.navigator.userAgent ?? ''))
  install();

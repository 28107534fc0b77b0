// A test looks at the page right after an action, when the next frame is still some way off.

import { requestPaint, Widget } from '../../core/widget.js';
import type { ViewElement } from './shown-tree.js';

const shown = new WeakSet<object>();
const due = new WeakSet<object>();

export function startPromptPainting(): void {
  const request = Widget.prototype[requestPaint];
  Widget.prototype[requestPaint] = function (this: Widget<object>) {
    request.call(this);
    if (!shown.has(this) || due.has(this)) return;
    due.add(this);
    queueMicrotask(() => {
      // What painting itself asks for waits for a frame, so that it cannot starve the test.
      try {
        this.flush();
      } finally {
        due.delete(this);
      }
    });
  };
}

export function paintPromptly(element: ViewElement): void {
  let hasWaited = false;
  const show = () => {
    if (!hasWaited || !element.isConnected) return;
    shown.add(element.view);
    // Reading this has the element measure itself, which no ResizeObserver does here.
    void element.updateComplete;
  };
  element.addController({
    hostConnected() {
      // A test that does not wait for rows ends first, and so React has no late render to warn of.
      setTimeout(() => {
        hasWaited = true;
        show();
      });
    },
    hostUpdated: show,
  });
}

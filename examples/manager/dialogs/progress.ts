import type { ReadOptions } from 'coll-widgets/collection';
import { html } from 'lit';
import { showDialog, type Dialog } from './dialog.js';

/** Work that ends sooner than this shows no dialog, which would only flash. */
const PATIENCE_MS = 250;

type Task = Required<Pick<ReadOptions, 'signal' | 'onProgress'>>;

/** Runs a read or a write with a progress bar. Cancel rejects it with an `AbortError`. */
export async function withProgress<R>(title: string, work: (task: Task) => Promise<R>): Promise<R> {
  const controller = new AbortController();
  let shown: Dialog<never> | undefined;
  let fraction = 0;
  const timer = setTimeout(() => {
    const closed = showDialog<never>({
      title,
      content: ({ close }) =>
        html`<div class="body"><progress aria-label="Progress" value=${fraction}></progress></div>
          <div class="footer"><button @click=${() => close()}>Cancel</button></div>`,
      opened: (dialog) => (shown = dialog),
    });
    void closed.then(() => controller.abort());
  }, PATIENCE_MS);
  const onProgress = (done: number) => shown?.update(() => (fraction = done));
  try {
    return await work({ signal: controller.signal, onProgress });
  } finally {
    clearTimeout(timer);
    shown?.close();
  }
}

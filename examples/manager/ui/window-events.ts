// What the app does with keys, drops, the address and other tabs.
import { redo, undo } from '../commands/entries.js';
import { chooseAndOpen, openFiles } from '../commands/files.js';
import type { App } from './app.js';

const hasDialog = () => document.querySelector('body > :is(dialog, coll-fields-dialog)') !== null;

export function listenToWindow(app: App): void {
  listenForKeys(app);
  listenForDrops(app);

  const refresh = () => {
    if (document.hidden) return;
    // Reading a large collection again for each edit is left until the tab can be seen.
    app.shelf.refresh().catch((error: unknown) => app.fail('Could not catch up.', error));
  };
  const remember = () => {
    app.views.rememberColumns();
    app.shelf.savePreferences();
  };
  app.store.onChangeElsewhere(refresh);
  document.addEventListener('visibilitychange', () => (document.hidden ? remember() : refresh()));
  addEventListener('pagehide', remember);
  addEventListener('hashchange', () => {
    const id = location.hash.slice(1);
    if (id) void app.run(() => app.shelf.open(id), 'Could not open the collection.');
  });
  addEventListener('beforeunload', (event) => {
    const hasDraft =
      document.querySelector<HTMLElementTagNameMap['coll-entry-form']>(
        'dialog coll-entry-form',
      )?.dirty;
    if (hasDraft || app.shelf.unsaved.length > 0) event.preventDefault();
  });
}

function listenForKeys(app: App): void {
  addEventListener('keydown', (event) => {
    const hasCommandKey = (event.ctrlKey || event.metaKey) && !event.altKey;
    if (!hasCommandKey || event.defaultPrevented || hasDialog()) return;
    const command = commandFor(app, event);
    if (command) event.preventDefault();
    command?.();
  });
}

function commandFor(app: App, event: KeyboardEvent): (() => void) | null {
  const key = event.key.toLowerCase();
  const session = app.shelf.current;
  if (key === 'o') return () => chooseAndOpen(app);
  if (!session) return null;
  // The browser's own search would find only the rows that are on screen.
  if (key === 'f') return () => document.querySelector<HTMLElement>('[type=search]')!.focus();
  const isInText = (event.composedPath()[0] as Element).matches(
    'textarea, input:not([type=radio])',
  );
  if (isInText) return null;
  if (key === 'y' || (key === 'z' && event.shiftKey)) return () => redo(app, session);
  return key === 'z' ? () => undo(app, session) : null;
}

function listenForDrops(app: App): void {
  const showTarget = (isShown: boolean) => document.body.classList.toggle('dropping', isShown);
  /** Left to itself, the browser would leave the page for the file. */
  const claim = (event: DragEvent) => {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return false;
    event.preventDefault();
    return !hasDialog();
  };
  addEventListener('dragover', (event) => showTarget(claim(event)));
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || showTarget(false));
  addEventListener('drop', (event) => {
    showTarget(false);
    if (claim(event)) void openFiles(app, [...event.dataTransfer!.files]);
  });
}

import 'coll-widgets';
import { render } from 'lit';
import { readLastOpened } from './storage/preferences.js';
import { App } from './ui/app.js';
import { page } from './ui/page.js';
import { listenToWindow } from './ui/window-events.js';

const main = document.querySelector('main')!;
let shownId: string | null = null;

function draw(app: App): void {
  render(page(app), main);
  const { current, currentId } = app.shelf;
  document.title = [current?.collection.title, 'Collection manager'].filter(Boolean).join(' · ');
  // The address names the collection, so each tab comes back to its own after a reload.
  if (currentId !== shownId) history.replaceState(null, '', `#${currentId ?? ''}`);
  shownId = currentId;
}

const app = new App(draw);
const { shelf } = app;
listenToWindow(app);

await shelf.start().catch((error) => app.fail('The browser’s storage cannot be used.', error));
const candidates = [location.hash.slice(1), readLastOpened(), shelf.summaries[0]?.id];
const id = candidates.find((candidate) => candidate && shelf.has(candidate));
if (id) await shelf.open(id).catch((error) => app.fail('Could not open the collection.', error));
app.isStarting = false;
app.update();

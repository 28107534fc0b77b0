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

await app.run(() => shelf.start(), 'The browser’s storage cannot be used.');
const candidates = [location.hash.slice(1), readLastOpened(), shelf.summaries[0]?.id];
const id = candidates.find((candidate) => candidate && shelf.has(candidate));
if (id) await app.run(() => shelf.open(id), 'Could not open the collection.');
app.isStarting = false;
app.update();

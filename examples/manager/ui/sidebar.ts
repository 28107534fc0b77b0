import { html, nothing, type TemplateResult } from 'lit';
import { newCollection } from '../commands/collections.js';
import { chooseAndOpen } from '../commands/files.js';
import { editFilter } from '../dialogs/filter.js';
import type { Session } from '../model/session.js';
import type { Summary } from '../storage/store.js';
import type { App } from './app.js';
import { iconButton, labelledSelect, type Option } from './controls.js';
import { typeIcon } from './pictures.js';

export function sidebar(app: App): TemplateResult {
  const { summaries, current, currentId } = app.shelf;
  const link = ({ id, title, type, count }: Summary) =>
    html`<li>
      <a
        href="#${id}"
        aria-current=${id === currentId ? 'true' : nothing}
        @click=${() => app.showPane('entries')}
      >
        <img src=${typeIcon(type)} alt="" width="22" height="22" />
        <span class="name">${title}</span>
        <span class="count">${count.toLocaleString()}</span>
      </a>
    </li>`;
  return html`<section class="pane sidebar" aria-label="Collections and groups">
    <div class="section-head">
      <h2>Collections</h2>
      ${iconButton('folder', 'Open a file', () => chooseAndOpen(app))}
      ${iconButton('plus', 'New collection', () => void app.run(newCollection))}
    </div>
    <ul class="collections">
      ${summaries.map(link)}
    </ul>
    ${current ? groups(app, current) : nothing}
  </section>`;
}

function groups(app: App, session: Session): TemplateResult {
  const fields = session.groupableFields.map(({ name, title }): Option => [name, title]);
  return html`
    <div class="section-head">
      ${labelledSelect('Group by', [['', 'Nothing'], ...fields], session.groupBy, (groupBy) =>
        session.prefer({ groupBy }),
      )}
      ${iconButton('filter', 'New filter', () => void app.run(() => editFilter(session)))}
    </div>
    ${app.outline.elementFor(session)}
  `;
}

import { html, nothing } from 'lit';
import type { Content } from '../../../core/content.js';
import { messageOf } from '../../../core/report.js';
import { relativeTo, safeLink } from '../../links.js';
import { strings } from '../../strings.js';
import { baseOf, renderLink } from '../cells.js';
import { button, consume, filePicker, isOpenKey } from '../controls.js';
import { icon } from '../icons.js';
import { LineEditor, type Attributes } from './line.js';

export class UrlEditor extends LineEditor {
  #pending: File | null = null;

  reset(): void {
    this.#pending = null;
  }

  renderValue(): Content {
    return renderLink(this.host.draft.value, this.field, true);
  }

  protected override keyPressed(event: KeyboardEvent): void {
    const opensLink = event.key === 'Enter' && (event.ctrlKey || event.metaKey);
    if (!opensLink && !isOpenKey(event)) return;
    consume(event);
    this.#click(opensLink ? 'a' : '.picker');
  }

  protected override attributes(): Attributes {
    return { inputmode: 'url', spellcheck: false, autocapitalize: 'off' };
  }

  protected override renderTools(): unknown {
    const { draft, isDisabled } = this.host;
    const href = isDisabled ? null : safeLink(draft.text.trim(), baseOf(this.field));
    const link = html`<a
      class="tool"
      part="link"
      href=${href}
      target="_blank"
      rel="noopener noreferrer"
      title=${strings.openLink}
      aria-label=${strings.openLink}
      >${icon('link')}</a
    >`;
    return html`${href ? link : nothing}
    ${button(strings.chooseFile, () => this.#click('.picker'), { icon: 'folder', isDisabled })}
    ${filePicker('', (file) => void this.#take(file))}`;
  }

  #click(selector: string): void {
    this.host.root.querySelector<HTMLElement>(selector)?.click();
  }

  /** A page is never told a file's path, so by default its name stands for it, beside the base. */
  async #take(file: File): Promise<void> {
    const { field, host } = this;
    this.#pending = file;
    try {
      const address = (await field.resources.fileUrl?.(file)) ?? encodeURIComponent(file.name);
      // Meanwhile the user may have picked another file, or gone on to another entry.
      if (this.#pending !== file) return;
      host.choose(field.definition.relative ? relativeTo(address, baseOf(field)) : address);
    } catch (error) {
      host.refuse(strings.fileFailed(file.name, messageOf(error)));
    }
  }
}

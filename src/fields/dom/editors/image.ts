import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { pictureOf } from '../../../core/dom/content-holder.js';
import { tokenList } from '../../../core/dom/dom.js';
import { messageOf } from '../../../core/report.js';
import type { EditorHost, FieldEditor } from '../../editor.js';
import { textOf } from '../../field-type.js';
import { strings } from '../../strings.js';
import { withImage } from '../cells.js';
import { button, consume, filePicker } from '../controls.js';
import { icon } from '../icons.js';
import { imageStyles } from './styles.js';

const MAX_MEGABYTES = 25;

function readAsDataUrl(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

/** An image that is picked, dropped, pasted or given by its address. */
export class ImageEditor implements FieldEditor {
  readonly needsRoom = true;
  readonly styles = imageStyles;
  readonly #host: EditorHost;
  /** The last file taken. Drawing it needs no address, which the page's CSP might refuse. */
  #picked: { value: string; picture: HTMLElement } | null = null;
  /** The address being typed. It is not loaded, letter by letter, until it is finished. */
  #typed: string | null = null;
  #pending: File | null = null;
  #broken = '';
  #isDropTarget = false;

  constructor(host: EditorHost) {
    this.#host = host;
  }

  render(): TemplateResult {
    const { draft, isDisabled, root } = this.#host;
    const value = textOf(draft.value);
    const browse = () => isDisabled || root.querySelector<HTMLElement>('.picker')!.click();
    const clear = () => {
      root.querySelector<HTMLElement>('.button')!.focus();
      this.#set(null);
    };
    return html`<div
      id="control"
      class=${tokenList('box image', { 'drop-target': this.#isDropTarget })}
      part="box"
      role="group"
      aria-disabled=${isDisabled || nothing}
      aria-busy=${this.#pending !== null}
      @dragover=${(event: DragEvent) => this.#dragged(event, true)}
      @dragleave=${(event: DragEvent) => this.#dragged(event, false)}
      @drop=${(event: DragEvent) => this.#dropped(event)}
      @paste=${(event: ClipboardEvent) => this.#pasted(event)}
    >
      <div class="preview" part="preview" @click=${browse}>${this.#renderPreview()}</div>
      <div class="sources">
        <span class="placeholder">${this.#host.placeholder || strings.imageHint}</span>
        <div class="buttons">
          ${button(strings.chooseImage, browse, { isDisabled })}
          ${button(strings.clearImage, clear, { isDisabled: isDisabled || !value })}
        </div>
        <input
          class="box"
          part="input"
          inputmode="url"
          autocomplete="off"
          aria-label=${strings.imageAddress}
          placeholder=${strings.imageAddress}
          ?disabled=${isDisabled}
          .value=${live(this.#typed ?? this.#address())}
          @input=${({ target }: Event) => (this.#typed = (target as HTMLInputElement).value)}
          @change=${() => this.#host.finish()}
        />
      </div>
      ${filePicker('image/*', (file) => void this.#take(file))}
    </div>`;
  }

  renderValue(): TemplateResult {
    return html`<div class="preview whole" part="preview">${this.#renderPreview()}</div>`;
  }

  reset(): void {
    this.#typed = this.#pending = null;
  }

  flush(): void {
    const typed = this.#typed;
    this.#typed = null;
    if (typed !== null && typed !== this.#address()) this.#host.setText(typed);
  }

  /** An id means nothing to the user, and a data URL is too long to show. */
  #address(): string {
    const value = textOf(this.#host.draft.value);
    return value.includes('/') && !/^(data|blob):/.test(value) ? value : '';
  }

  #renderPreview(): unknown {
    const { draft, label } = this.#host;
    const value = textOf(draft.value);
    if (!value) return icon('image');
    if (this.#picked?.value === value)
      return html`<span role="img" aria-label=${label}>${this.#picked.picture}</span>`;
    const missing = html`${icon('image')}<span>${strings.noPreview}</span>`;
    if (value === this.#broken) return missing;
    const failed = () => {
      this.#broken = value;
      this.#host.update();
    };
    const picture = (url: string) =>
      html`<img alt=${label} referrerpolicy="no-referrer" src=${url} @error=${failed} />`;
    return withImage(value, draft.field, picture, missing);
  }

  #dragged(event: DragEvent, isOver: boolean): void {
    const types = event.dataTransfer?.types ?? [];
    const hasImage = types.includes('Files') || types.includes('text/uri-list');
    this.#isDropTarget = isOver && hasImage && !this.#host.isDisabled;
    if (this.#isDropTarget) consume(event);
    this.#host.update();
  }

  #dropped(event: DragEvent): void {
    this.#dragged(event, false);
    const file = event.dataTransfer?.files[0];
    const address = event.dataTransfer?.getData('text/uri-list').match(/^[^#\s].*/m)?.[0];
    if (this.#host.isDisabled || (!file && !address)) return;
    consume(event);
    if (file) void this.#take(file);
    else this.#set(address!.trim());
  }

  #pasted(event: ClipboardEvent): void {
    const file = event.clipboardData?.files[0];
    if (!file || this.#host.isDisabled) return;
    consume(event);
    void this.#take(file);
  }

  async #take(file: File): Promise<void> {
    const host = this.#host;
    const { draft } = host;
    if (file.size > MAX_MEGABYTES * 1e6)
      return host.refuse(strings.imageTooLarge(file.name, MAX_MEGABYTES));
    this.#pending = file;
    host.update();
    try {
      // Decoding proves that it is an image. No browser decodes SVG this way.
      const bitmap = await createImageBitmap(file).catch(() => null);
      if (!bitmap && file.type !== 'image/svg+xml')
        return host.refuse(strings.notAnImage(file.name));
      const value = await (draft.field.resources.storeImage?.(file) ?? readAsDataUrl(file));
      // Meanwhile the user may have picked another file, or gone on to another entry.
      if (this.#pending !== file) return;
      this.#picked = bitmap && { value, picture: pictureOf(bitmap) };
      this.#set(value);
    } catch (error) {
      host.refuse(strings.fileFailed(file.name, messageOf(error)));
    } finally {
      if (this.#pending === file) this.#pending = null;
      host.update();
    }
  }

  #set(value: string | null): void {
    this.reset();
    this.#host.choose(value);
  }
}

import type { Pixmap } from '../../core/content.js';
import { placeAt } from '../../core/dom/dom.js';
import type { Rect } from '../../core/geometry.js';
import type { ItemEngine } from '../../itemview/engine.js';
import { RecycledOption } from '../../labelview/dom/recycled-option.js';
import { ownRects, type IconViewItem, type Picture } from '../item.js';

/** As an image, a picture scales freely and cannot run scripts. */
function urlOf(picture: Picture): string {
  const source =
    typeof picture === 'string' ? picture : new XMLSerializer().serializeToString(picture);
  if (!/^\s*</.test(source)) return source;
  const markup = source.replace(/<svg(?![^>]*\sxmlns=)/, '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(markup.trim())}`;
}

export class RecycledTile<T> extends RecycledOption<T, IconViewItem<T>> {
  #pictured = false;

  protected override pictureOf(item: IconViewItem<T>): Pixmap | null {
    const picture = item.picture();
    const pixmap = picture ? urlOf(picture) : item.pixmap();
    const shown = pixmap ?? item.iconView()!.defaultIcon();
    this.#pictured = shown !== null;
    return shown;
  }

  protected override fill(item: IconViewItem<T>, isNewOwner: boolean, engine: ItemEngine<T>): void {
    super.fill(item, isNewOwner, engine);
    if (this.picture.firstChild || !this.#pictured) this.picture.classList.toggle('broken', false);
    place(this.picture, item[ownRects].pixmap);
    place(this.label, item[ownRects].text);
  }
}

function place(element: HTMLElement, rect: Rect | undefined): void {
  if (!rect) return element.removeAttribute('style');
  placeAt(element, rect.x, rect.y, rect.width, rect.height);
  Object.assign(element.style, { position: 'absolute', margin: '0', maxHeight: 'none' });
}

/** Handles the error event of an image, so that its box shows the fallback. */
export function dropBrokenPicture({ target }: Event): void {
  const box = (target as Element).parentElement;
  if (!box?.matches('.picture')) return;
  box.replaceChildren();
  box.classList.add('broken');
}

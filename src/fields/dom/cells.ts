// What values look like in a cell. Views have none of the kit's styles, and a strict CSP forbids
// style attributes, so these set the `style` property.

import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { until } from 'lit/directives/until.js';
import type { Content } from '../../core/content.js';
import { guarded, report } from '../../core/report.js';
import type { FieldValue } from '../definition.js';
import { textOf, type FieldContext } from '../field-type.js';
import { isBlank } from '../field.js';
import { safeImage, safeLink } from '../links.js';
import { strings } from '../strings.js';
import { numberOf, ratingRange, ratingType } from '../types/number.js';
import { icon } from './icons.js';

export const STAR_SIZE = 16;

const MARK = 'display: inline-flex; vertical-align: top;';
const STARS = `${MARK} color: var(--coll-star-color, light-dark(#bf7a00, #f5b83d))`;
// The colour is the row's, since in forced colours a selected row's background is the accent.
const LINK = 'color: inherit; text-underline-offset: 2px; unicode-bidi: plaintext';
const THUMBNAIL = 'display: block; height: calc(var(--coll-row-height, 28px) - 6px)';
const TAG = `display: inline-block; padding: 0 6px; border-radius: 9px;
  outline: 1px solid transparent; background: color-mix(in srgb, currentColor 13%, transparent);
  font-size: 0.9em; line-height: 18px; white-space: nowrap`;

export function baseOf({ resources }: FieldContext): string {
  const { baseUrl = '' } = resources;
  return URL.canParse(baseUrl, document.baseURI)
    ? new URL(baseUrl, document.baseURI).href
    : document.baseURI;
}

/** A value that stars cannot show truthfully is shown as text. */
export function renderStars(value: FieldValue, context: FieldContext): Content {
  if (isBlank(value) || ratingType.validate(value, context)) return undefined;
  const { maximum } = ratingRange(context.definition);
  const count = numberOf(value)!;
  const label = strings.stars(count, maximum);
  return html`<span part="stars" role="img" aria-label=${label} .style=${STARS}
    >${Array.from({ length: maximum }, (_, index) => icon('star', index < count))}</span
  >`;
}

/** The values of a choice that has several. */
export function renderTags(value: FieldValue, { definition }: FieldContext): Content {
  if (!definition.multiple || isBlank(value)) return undefined;
  // The space keeps a screen reader from running the tags together.
  return html`${[value].flat().map((tag) => html`<bdi part="tag" .style=${TAG}>${textOf(tag)}</bdi> `)}`;
}

export function renderCheck(value: FieldValue): Content {
  if (value !== true) return undefined;
  return html`<span part="tick" role="img" aria-label=${strings.yes} .style=${MARK}
    >${icon('check')}</span
  >`;
}

/** A view is one tab stop, so a link in a cell is none. */
export function renderLink(value: FieldValue, context: FieldContext, isTabStop = false): Content {
  const href = safeLink(textOf(value), baseOf(context));
  if (!href) return undefined;
  return html`<a
    part="link"
    href=${href}
    target="_blank"
    rel="noopener noreferrer"
    tabindex=${isTabStop ? nothing : -1}
    .style=${LINK}
    >${textOf(value)}</a
  >`;
}

/** Shows an image once its address is known, or `otherwise` if there is none. */
export function withImage(
  value: string,
  context: FieldContext,
  show: (url: string) => TemplateResult,
  otherwise: unknown,
): unknown {
  const { resources } = context;
  const render = (address: string | null | undefined) => {
    const url = safeImage(address ?? '', baseOf(context));
    // A reused <img> would go on showing the old picture until the new one had loaded.
    return url ? keyed(url, show(url)) : otherwise;
  };
  const failed = (error: unknown) => {
    report(error);
    return otherwise;
  };
  const address = resources.imageUrl ? guarded(() => resources.imageUrl!(value), null) : value;
  if (typeof address !== 'object' || !address) return render(address);
  return keyed(value, until(address.then(render, failed), nothing));
}

export function renderThumbnail(value: FieldValue, context: FieldContext): Content {
  if (isBlank(value)) return undefined;
  const { title } = context.definition;
  const picture = (url: string) =>
    html`<img
      part="thumbnail"
      alt=${title}
      referrerpolicy="no-referrer"
      draggable="false"
      src=${url}
      .style=${THUMBNAIL}
    />`;
  const mark = html`<span role="img" aria-label=${title} .style=${MARK}>${icon('image')}</span>`;
  return html`${withImage(textOf(value), context, picture, mark)}`;
}

import type { ReactiveElement } from '@lit/reactive-element';
import { createElement, forwardRef, useImperativeHandle, useRef, useState } from 'react';
import type { CSSProperties, ReactNode } from 'react';
import { contentAdapters } from '../core/dom/framework-content.js';
import { Handlers, type EventTypes } from './handlers.js';
import { BORDERS } from './heights.js';
import { useEffectBeforePaint, useIsServerHtml } from './hooks.js';
import { Portals, PortalStore } from './portals.js';
import { PropWriter } from './prop-writer.js';
import type { AnyProps } from './props.js';

type Writer = Pick<PropWriter, 'write' | 'beforeHandler'>;

export interface ComponentOptions<Element extends ReactiveElement> {
  name: string;
  tag: string;
  element: new () => Element;
  events?: EventTypes;
  /** The height that the element will have, as CSS, for the server's HTML. */
  heightFor?(props: AnyProps): string;
  writerFor?(element: Element): Writer;
}

/** Props that are React's to write, although elements have properties of these names. */
const REACTS_OWN = ['children', 'className', 'localName', 'style'];

/** Makes the React component for one of the elements. */
export function componentFor<Element extends ReactiveElement>(
  options: ComponentOptions<Element>,
): (props: object) => ReactNode {
  const { tag, events = {}, heightFor, writerFor = (element) => new PropWriter(element) } = options;
  const prototype = options.element.prototype as ReactiveElement;
  const component = forwardRef<Element, AnyProps>((props, ref) => {
    const elementRef = useRef<Element>(null);
    const link = useRef<{ handlers: Handlers; writer: Writer }>(null);
    const [store] = useState(() => new PortalStore());
    const isServerHtml = useIsServerHtml();
    const { attributes, properties } = sortOut(props, prototype, events);

    useEffectBeforePaint(() => {
      const element = elementRef.current!;
      contentAdapters.set(element, store.adapt);
      if (!link.current) {
        const writer = writerFor(element);
        const handlers = new Handlers(element, events, (name) => writer.beforeHandler(name));
        link.current = { handlers, writer };
      }
      link.current.handlers.follow(props);
      link.current.writer.write(properties, Boolean(props.children));
    });
    useImperativeHandle(ref, () => elementRef.current!, []);

    if (isServerHtml && heightFor && !props.hidden)
      attributes.style = {
        ...placeholderOf(heightFor(props), props),
        ...(props.style as CSSProperties),
      };
    // The element adds attributes of its own before React gets to it.
    const all = { ...attributes, ref: elementRef, suppressHydrationWarning: true };
    if (props.dangerouslySetInnerHTML) return createElement(tag, all);
    return createElement(tag, all, props.children as ReactNode, createElement(Portals, { store }));
  });
  component.displayName = options.name;
  return component as (props: object) => ReactNode;
}

/** On the server, elements lack the properties of HTML, so those become attributes there. */
function sortOut(props: AnyProps, prototype: ReactiveElement, events: EventTypes) {
  const attributes: Record<string, unknown> = {};
  const properties: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(props)) {
    if (name in events || name === 'children') continue;
    if (name in prototype && !REACTS_OWN.includes(name)) properties[name] = value;
    // React 18 would write both as they are, on a custom element.
    else if (name === 'className') attributes.class = value;
    else if (name !== 'hidden' || value) attributes[name] = value;
  }
  return { attributes, properties };
}

/** An empty box of a height that any `height` in the page's CSS overrules, as it does the element's own. */
function placeholderOf(height: string, { autoHeight }: AnyProps): CSSProperties {
  return {
    // The element comes to life before it gets its props, and must not take its default height then.
    height: autoHeight ? 'auto' : undefined,
    display: 'block',
    contain: 'size',
    containIntrinsicHeight: `calc(${height} - ${BORDERS}px)`,
    border: '1px solid transparent',
    boxSizing: 'border-box',
    overflow: 'hidden',
    visibility: 'hidden',
  };
}

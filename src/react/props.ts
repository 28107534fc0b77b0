import type * as React from 'react';
import type { Settable } from '../dataview/dom/settable.js';

declare module '../core/content.js' {
  interface ContentKinds {
    react: React.ReactNode;
  }
}

/** `onSelectionChanged` for `selectionChanged`. `onItem` and `onViewport` keep their names. */
type HandlerName<Name extends string> = Name extends `on${string}` ? Name : `on${Capitalize<Name>}`;

/** An event whose `currentTarget` is known to be the element that has the handler. */
export type EventAt<Element, Base extends Event> = Base & { readonly currentTarget: Element };

type Handlers<Element, Signals> = {
  [Name in keyof Signals & string as HandlerName<Name>]?: (
    event: EventAt<Element, CustomEvent<Signals[Name]>>,
  ) => void;
};

/** An element's properties, its signals as handlers, and React's usual attributes. */
export type Props<Element, Signals> = Omit<
  React.HTMLAttributes<Element>,
  keyof Handlers<Element, Signals> | Exclude<keyof Element, keyof HTMLElement>
> &
  Settable<Element> &
  Handlers<Element, Signals> &
  React.RefAttributes<Element>;

/** Props as the code that passes them on sees them. */
export type AnyProps = Readonly<Record<string, unknown>>;

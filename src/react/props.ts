import type * as React from 'react';
import type { Settable } from '../dataview/dom/settable.js';

declare module '../core/content.js' {
  interface ContentKinds {
    react: React.ReactNode;
  }
}

/** `onSelectionChanged` for `selectionChanged`. `onItem` and `onViewport` keep their names. */
type HandlerName<Name extends string> = Name extends `on${string}` ? Name : `on${Capitalize<Name>}`;

/** An event's `currentTarget` is the element that has the handler. */
export interface At<Element> {
  readonly currentTarget: Element;
}

type Handlers<Signals, Extra = unknown> = {
  [Name in keyof Signals & string as HandlerName<Name>]?: (
    event: CustomEvent<Signals[Name]> & Extra,
  ) => void;
};

type Attributes<Element, Signals> = Omit<
  React.HTMLAttributes<Element>,
  keyof Handlers<Signals> | Exclude<keyof Element, keyof HTMLElement>
> &
  React.RefAttributes<Element>;

/** An element's properties as it gives them, its signals as handlers, and React's usual attributes. */
export type Props<Element, Signals> = Attributes<Element, Signals> &
  Partial<Omit<Element, keyof HTMLElement>> &
  Handlers<Signals>;

/** All that a component takes: `Props`, and other ways to write them, such as ids for records. */
export type AcceptedProps<Element, Signals> = Attributes<Element, Signals> &
  Settable<Element> &
  Handlers<Signals, At<Element>>;

/** Props as the code that passes them on sees them. */
export type AnyProps = Readonly<Record<string, unknown>>;

import type { GroupingSource, RecordOrId, Source } from '../../model/source.js';

type WithIds<List> = List extends readonly (infer T)[] ? readonly RecordOrId<T>[] : never;

type AsReadonly<List> = List extends readonly (infer Each)[] ? readonly Each[] : never;

/** What the setters take besides what their getters give. A mapped type sees only the getters. */
interface AlsoTaken<Value> {
  selectedItems: WithIds<Value>;
  checkedItems: WithIds<Value>;
  sort: AsReadonly<Value> | string;
  labels: AsReadonly<Value>;
  where: string;
  checkable: boolean | '';
  source: Value extends Source<infer T> ? GroupingSource<T> : never;
}

/** The properties that a template can give an element. Null and undefined mean the default. */
export type Settable<Element> = {
  [Name in Exclude<keyof Element, keyof HTMLElement>]?:
    | Element[Name]
    | (Name extends keyof AlsoTaken<unknown> ? AlsoTaken<Element[Name]>[Name] : never)
    | null
    | undefined;
};

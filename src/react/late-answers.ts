import { haveSameMembers } from '../core/same-value.js';
import { parseSort } from '../dataview/dom/data-element.js';
import type { SortKeyRequest } from '../model/source.js';
import { fingerprintOf } from './fingerprint.js';

/** After this long, a value is the application's own wish again, and no answer. */
const PATIENCE_MS = 5000;

/** The props that an application may set from what each handler is told. */
const PROPS_BY_HANDLER: Record<string, readonly string[] | undefined> = {
  onSortChanged: ['sort'],
  onQueryChanged: ['sort', 'filter', 'where', 'groupBy'],
  onSelectionChanged: ['selectedItems'],
  onCheckChanged: ['checkedItems'],
  onPageChanged: ['page'],
};

export const propsFollowedBy = (handler: string) => PROPS_BY_HANDLER[handler] ?? [];

/**
 * Tells a prop that only repeats what the view has said from one that asks for a change. State may
 * follow late, as in a transition, and by then the user may have gone on.
 */
export class LateAnswers {
  readonly #idOf: (record: unknown) => unknown;
  /** By prop: what the application has been told and has yet to give back, the oldest first. */
  readonly #told = new Map<string, { value: unknown[]; time: number }[]>();

  constructor(idOf: (record: unknown) => unknown) {
    this.#idOf = idOf;
  }

  /** `given` is the prop as it stands, which needs no answer. */
  tell(name: string, now: unknown, given: unknown): void {
    const told = this.#awaited(name);
    const value = this.#normal(name, now);
    if (!areAlike(name, value, told.at(-1)?.value ?? this.#normal(name, given)))
      this.#told.set(name, [...told, { value, time: performance.now() }]);
  }

  /** Call with a prop's new value. Returns whether it is an answer. */
  take(name: string, given: unknown): boolean {
    const told = this.#awaited(name);
    const value = told.length > 0 ? this.#normal(name, given) : [];
    const at = told.findIndex((each) => areAlike(name, value, each.value));
    this.#told.set(name, at < 0 ? [] : told.slice(at + 1));
    return at >= 0;
  }

  isAwaited(name: string): boolean {
    return this.#awaited(name).length > 0;
  }

  clear(): void {
    this.#told.clear();
  }

  #awaited(name: string) {
    return this.#told.get(name)?.filter(({ time }) => performance.now() - time < PATIENCE_MS) ?? [];
  }

  /** The same for all the ways to write one value. */
  #normal(name: string, value: unknown): unknown[] {
    if (name.endsWith('Items')) return Array.isArray(value) ? value.map(this.#idOf) : [];
    if (name === 'page') return [value ?? 1];
    if (name !== 'sort') return fingerprintOf(name, value || null);
    const keys = typeof value === 'string' ? parseSort(value) : [value ?? []].flat();
    return (keys as SortKeyRequest[]).flatMap((by) => [by?.key, by?.order ?? 'ascending']);
  }
}

function areAlike(name: string, a: readonly unknown[], b: readonly unknown[]): boolean {
  if (!name.endsWith('Items') || a.length !== b.length) return haveSameMembers(a, b);
  const members = new Set(a);
  return b.every((id) => members.has(id));
}

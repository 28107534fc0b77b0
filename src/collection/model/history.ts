import type { Entry } from './entry.js';
import type { EntryList, Placed } from './entry-list.js';
import type { PartName, Parts } from './parts.js';

/** The one way in which a collection changes. Applying an edit gives the edit that undoes it. */
export interface Edit {
  parts?: Partial<Parts>;
  remove?: readonly number[];
  insert?: readonly Placed[];
  replace?: readonly Entry[];
}

/** What a step did, taken as a whole: an entry that came and went in one step is in no list. */
export interface Difference {
  added: Entry[];
  updated: Entry[];
  /** What each of `updated` was before. */
  previous: Entry[];
  removed: Entry[];
  parts: PartName[];
}

export type Cause = 'edit' | 'undo' | 'redo';

interface Step {
  label: string;
  /** What takes the step back, in the order to apply it from last to first. */
  reverts: Edit[];
}

const MOST_STEPS = 1000;

/** A collection's contents, with the steps that lead back and forward from them. */
export class History {
  readonly entries: EntryList;
  #parts: Parts;
  #done: Step[] = [];
  #undone: Step[] = [];
  /** The reverts of the step in progress. */
  #open: Edit[] | null = null;
  /** What each entry that the step has touched was at its start. */
  readonly #before = new Map<number, Entry | undefined>();
  readonly #announce: (difference: Difference, cause: Cause) => void;

  constructor(
    parts: Parts,
    entries: EntryList,
    announce: (difference: Difference, cause: Cause) => void,
  ) {
    this.#parts = parts;
    this.entries = entries;
    this.#announce = announce;
  }

  get parts(): Parts {
    return this.#parts;
  }

  get undoLabel(): string | null {
    return this.#done.at(-1)?.label ?? null;
  }

  get redoLabel(): string | null {
    return this.#undone.at(-1)?.label ?? null;
  }

  apply(label: string, edit: Edit): void {
    this.transact(label, () => this.#open!.push(this.#apply(edit)));
  }

  /** Makes one step of the edits that `change` applies. If it throws, they are taken back. */
  transact<R>(label: string, change: () => R): R {
    const outer = this.#open;
    const reverts = (this.#open = outer ?? []);
    const [start, parts] = [reverts.length, this.#parts];
    try {
      return change();
    } catch (error) {
      this.#revert(reverts.splice(start));
      throw error;
    } finally {
      this.#open = outer;
      if (!outer) this.#close({ label, reverts }, parts);
    }
  }

  undo(): boolean {
    return this.#travel(this.#done, this.#undone, 'undo');
  }

  redo(): boolean {
    return this.#travel(this.#undone, this.#done, 'redo');
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }

  #close(step: Step, partsBefore: Parts): void {
    const difference = this.#differenceFrom(partsBefore);
    if (Object.values(difference).every((list: unknown[]) => list.length === 0)) return;
    this.#done = [...this.#done.slice(1 - MOST_STEPS), step];
    this.#undone = [];
    this.#announce(difference, 'edit');
  }

  #travel(from: Step[], to: Step[], cause: Cause): boolean {
    if (this.#open) throw new Error(`${cause}() cannot be called inside transact()`);
    const step = from.pop();
    if (!step) return false;
    const parts = this.#parts;
    to.push({ label: step.label, reverts: this.#revert(step.reverts) });
    this.#announce(this.#differenceFrom(parts), cause);
    return true;
  }

  #revert(reverts: readonly Edit[]): Edit[] {
    return reverts.toReversed().map((edit) => this.#apply(edit));
  }

  #apply({ parts = {}, remove = [], insert = [], replace = [] }: Edit): Edit {
    const inserted = insert.map(([, { id }]) => id);
    for (const id of [...remove, ...inserted, ...replace.map((entry) => entry.id)]) {
      if (!this.#before.has(id)) this.#before.set(id, this.entries.get(id));
    }
    const old = this.#parts;
    this.#parts = { ...old, ...parts };
    const revert: Edit = {
      parts: Object.fromEntries(Object.keys(parts).map((name) => [name, old[name as PartName]])),
      replace: replace.map((entry) => this.entries.replace(entry)),
      insert: this.entries.remove(remove),
      remove: inserted,
    };
    this.entries.insert(insert);
    return revert;
  }

  #differenceFrom(partsBefore: Parts): Difference {
    const names = Object.keys(partsBefore) as PartName[];
    const parts = names.filter((name) => partsBefore[name] !== this.#parts[name]);
    const difference: Difference = { added: [], updated: [], previous: [], removed: [], parts };
    for (const [id, before] of this.#before) {
      const now = this.entries.get(id);
      if (now === before) continue;
      if (now) difference[before ? 'updated' : 'added'].push(now);
      if (before) difference[now ? 'previous' : 'removed'].push(before);
    }
    this.#before.clear();
    return difference;
  }
}

import type { RecordIndex } from './record-index.js';
import { presentValue } from './record-paths.js';
import { isOnShow, type RecordWrites, type UnsavedValues, type Write } from './unsaved.js';

/** What the user has changed in one record. */
export interface RecordChange<T> {
  /** The application's own record, untouched. */
  readonly record: T;
  /** A copy with the new values. It is made when it is read, from the newest version of the record. */
  readonly next: T;
  /** By column key. A blank is null. */
  readonly values: Record<string, unknown>;
}

/** `calling` lasts until `save` first awaits something. */
export type SavePhase = 'calling' | 'waiting' | 'over';

interface ChangeParts<T> {
  readonly unsaved: UnsavedValues<T>;
  readonly index: Pick<RecordIndex<T>, 'expectSuccessor'>;
  /** All the record's writes, and those of them that this save is for. */
  readonly entry: RecordWrites<T>;
  readonly own: readonly Write<T>[];
  readonly gesture: { readonly phase: SavePhase };
  /** The application's newest record, or undefined if it has gone. */
  current(): T | undefined;
}

export function changeOf<T>(parts: ChangeParts<T>): RecordChange<T> {
  const { unsaved, index, own, gesture } = parts;
  const record = parts.current() ?? own[0].base;
  // JSON would leave an undefined out, and the server would keep the old value.
  const pairs = own.map(({ column, value }) => [column.key, presentValue(value) ?? null]);
  let next: T;
  /** What `next` was made of. While that stays the same, so does `next`. */
  let ingredients: unknown[] = [];
  return {
    record,
    get next() {
      const isOver = gesture.phase === 'over';
      if (isOver && ingredients.length > 0) return next;
      const from = isOver ? record : (parts.current() ?? record);
      const writes = isOver ? own : writesFor(from, parts);
      const wanted = [from, ...writes];
      if (
        wanted.length === ingredients.length &&
        wanted.every((each, nth) => each === ingredients[nth])
      )
        return next;
      ingredients = wanted;
      next = unsaved.copyWith(from, writes);
      for (const { copies } of own) copies.push(next);
      index.expectSuccessor(from, next);
      return next;
    },
    values: Object.fromEntries(pairs),
  };
}

/**
 * A `next` that is read at once may be sent whole, and must not undo the saves that are on their way.
 * One that is read later is to be stored, and must not bring in values that may yet be refused.
 */
function writesFor<T>(record: T, { entry, own, gesture }: ChangeParts<T>): Write<T>[] {
  return entry.writes.filter((write) =>
    write.state === 'pending'
      ? gesture.phase === 'calling' || own.includes(write)
      : isOnShow(write, record),
  );
}

// The group tree as plain records: all entries, saved filters, borrowers, and a branch for each group.
import type { Collection, Entry } from 'coll-widgets/collection';

export const ALL_ENTRIES = 'all';

export type BranchKind = 'all' | 'filter' | 'borrower' | 'group';

export interface Branch {
  id: string;
  kind: BranchKind;
  label: string;
  entries: readonly Entry[];
  readonly children?: Leaf[];
}

/** An entry under a branch. One entry may be under several. */
export interface Leaf {
  id: string;
  kind: 'entry';
  branch: Branch;
  entry: Entry;
}

export type OutlineNode = Branch | Leaf;

export const branchId = (kind: BranchKind, key: string) => `${kind}:${key}`;
export const leafId = (branch: Branch, entry: Entry) => `${entry.id}@${branch.id}`;

export function outlineOf(
  collection: Collection,
  entries: readonly Entry[],
  groupBy: string,
): Branch[] {
  const filters = collection.filters.map((filter) =>
    branchOf('filter', filter.name, filter.name, entries.filter(collection.matcher({ filter }))),
  );
  const borrowers = collection.borrowers.map(({ name, loans }) => {
    const ids = new Set(loans.map(({ entryId }) => entryId));
    const lent = entries.filter(({ id }) => ids.has(id));
    return branchOf('borrower', name, `Lent to ${name}`, lent);
  });
  const groups = (groupBy ? collection.groupBy(groupBy, entries) : []).map((group) =>
    branchOf('group', `${groupBy}=${group.label ?? ''}`, group.label ?? '(None)', group.entries),
  );
  const all: Branch = { id: ALL_ENTRIES, kind: 'all', label: 'All entries', entries };
  return [all, ...filters, ...borrowers].concat(groups);
}

export function findBranch(outline: readonly Branch[], id: string): Branch | undefined {
  return outline.find((branch) => branch.id === id);
}

function branchOf(kind: BranchKind, key: string, label: string, entries: Entry[]): Branch {
  let leaves: Leaf[] | undefined;
  const leafOf = (entry: Entry): Leaf => ({
    id: leafId(branch, entry),
    kind: 'entry',
    branch,
    entry,
  });
  const branch: Branch = {
    id: branchId(kind, key),
    kind,
    label,
    entries,
    // The tree reads only the branches on screen, so the others never make their leaves.
    get children() {
      return (leaves ??= entries.map(leafOf));
    },
  };
  return branch;
}

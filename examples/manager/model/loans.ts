import type { Borrower, Collection, Entry, Loan } from 'coll-widgets/collection';

export function loanOf(collection: Collection, { id }: Entry): (Loan & { name: string }) | null {
  for (const { name, loans } of collection.borrowers) {
    const loan = loans.find(({ entryId }) => entryId === id);
    if (loan) return { ...loan, name };
  }
  return null;
}

export function today(): string {
  const now = new Date();
  const parts = [now.getFullYear(), now.getMonth() + 1, now.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

/** Lends entries from today, taking them back from whoever had them. */
export function lend(
  collection: Collection,
  entries: readonly Entry[],
  name: string,
  dueDate?: string,
): void {
  const uid = (key: string | number) => `${Date.now().toString(36)}-${key}`;
  const loans = entries.map(({ id }) => ({
    uid: uid(id),
    entryId: id,
    loanDate: today(),
    dueDate,
  }));
  const others = withoutLoansOf(collection.borrowers, entries);
  const known = others.find((borrower) => borrower.name === name);
  const borrower = {
    name,
    uid: known?.uid ?? uid('borrower'),
    loans: [...(known?.loans ?? []), ...loans],
  };
  setLoans(collection, entries, [...others.filter((each) => each !== known), borrower], true);
}

export function takeBack(collection: Collection, entries: readonly Entry[]): void {
  setLoans(collection, entries, withoutLoansOf(collection.borrowers, entries), false);
}

function withoutLoansOf(borrowers: readonly Borrower[], entries: readonly Entry[]): Borrower[] {
  const ids = new Set(entries.map(({ id }) => id));
  return borrowers.map((borrower) => ({
    ...borrower,
    loans: borrower.loans.filter(({ entryId }) => !ids.has(entryId)),
  }));
}

/** Tellico keeps a "Loaned" check box in step with the loans, and so does this. */
function setLoans(
  collection: Collection,
  entries: readonly Entry[],
  borrowers: Borrower[],
  loaned: boolean,
): void {
  collection.transact('loan', () => {
    collection.set({ borrowers });
    if (collection.field('loaned')?.type !== 'checkbox') return;
    collection.updateEntries(entries.map(({ id }) => ({ id, values: { loaned } })));
  });
}

import { refuse } from '../core/expect.js';
import { guarded, report } from '../core/report.js';
import { strings } from '../core/strings.js';
import type { Grouper } from './groups.js';
import type { RecordIndex } from './record-index.js';
import type { Branch, TreePlace } from './tree/branch.js';
import { circleError, familiesOf, orphanError, parentIdIn } from './tree/families.js';
import type { Families, FamilyKeys } from './tree/families.js';
import type { TreeNode } from './tree/node.js';
import { insertRecords, moveNodes } from './tree/structure.js';
import type { Tree } from './tree/tree.js';

interface ParentageContext<T> {
  readonly tree: Tree<T>;
  readonly index: RecordIndex<T>;
  grouper(): Grouper<T> | null;
  unprompted(action: () => void): void;
}

/** Keeps flat records under the parents that they name, at first and through live changes. */
export class Parentage<T> {
  readonly #tree: Tree<T>;
  readonly #context: ParentageContext<T>;
  /** Those whose parent the user has edited. */
  readonly #edited = new Set<T>();
  #key = '';
  #children: Families<T>['children'] | null = null;

  constructor(context: ParentageContext<T>) {
    this.#tree = context.tree;
    this.#context = context;
  }

  /** Where a record has its parent's id. Empty if the records are not read that way. */
  get key(): string {
    return this.#key;
  }

  /** By parent id. If no other records were taken, the rows are being regrouped, and live changes count. */
  childrenForNewRows(): Families<T>['children'] | null {
    const [tree, children] = [this.#tree, this.#children];
    for (const branch of children && children === tree.childrenById
      ? tree.branches(tree.root)
      : []) {
      const parent = branch.parent?.record;
      if (parent !== undefined) children!.set(tree.statedIdOf(parent), [...branch.records()]);
    }
    return children;
  }

  parentIdOf(record: T): unknown {
    return this.#tree.childrenById ? parentIdIn(record, this.#key) : null;
  }

  /** Why a value cannot be a record's parent. Null if it can, or the key is another. */
  problemWith(key: string, value: unknown, record: T): string | null {
    const id =
      this.#tree.childrenById && key === this.#key ? parentIdIn({ [key]: value }, key) : null;
    if (id === null) return null;
    const parent = this.#placeOf(id);
    if (!parent) return strings.noSuchParent(String(id));
    const isItself = (above: TreeNode<T>) =>
      this.#tree.idOf(above.record) === this.#tree.idOf(record);
    return [...parent.branch.peek(parent.slot).lineage()].some(isItself)
      ? strings.ownAncestor
      : null;
  }

  /** Has the records of rows that the user inserts name the parent that they are put under. */
  adopt(records: readonly T[], { parent }: Branch<T>): void {
    if (!this.#tree.childrenById || parent?.record === undefined) return;
    for (const record of records)
      Reflect.set(Object(record) as object, this.#key, this.#tree.statedIdOf(parent.record));
  }

  /** For an edit. Moving waits for the gesture's end, since that goes by rows. */
  refileSoon(record: T): void {
    if (this.#edited.add(record).size > 1) return;
    const refile = () => {
      const records = [...this.#edited];
      this.#edited.clear();
      this.refile(records);
    };
    queueMicrotask(() => guarded(() => this.#context.unprompted(refile), undefined));
  }

  /** Takes all the records, and returns those of the top level. If it throws, nothing has changed. */
  take(records: readonly T[], parentKey = this.#key, idKey = this.#tree.idKey): readonly T[] {
    if (typeof parentKey !== 'string') refuse('parentKey', 'a string', parentKey);
    const hasId = (record: T) => idKey in Object(record);
    const isReady = parentKey !== '' && (records.length === 0 || records.some(hasId));
    const families = isReady ? familiesOf(records, { idKey, parentKey }) : null;
    this.#key = parentKey;
    this.#children = families?.children ?? null;
    // A framework may be about to set the id key.
    if (parentKey && !isReady) queueMicrotask(() => this.#complainOfIds());
    return families?.tops ?? records;
  }

  /** Inserts those records that have a parent under it, and returns the others. */
  insertBelow(records: readonly T[]): readonly T[] {
    const tree = this.#tree;
    const known = tree.childrenById;
    if (!known) return records;

    const { tops, children } = familiesOf(
      records,
      this.#keys,
      (id) => this.#placeOf(id) !== undefined,
    );
    for (const record of records) {
      const id = tree.statedIdOf(record);
      known.set(id, children.get(id) ?? []);
    }
    const byParent = new Map<unknown, T[]>([[null, []]]);
    for (const record of tops) {
      const parentId = parentIdIn(record, this.#key);
      if (!byParent.get(parentId)?.push(record)) byParent.set(parentId, [record]);
    }
    for (const [id, siblings] of byParent)
      if (id !== null) insertRecords(this.#branchUnder(this.#placeOf(id)!), siblings);
    return byParent.get(null)!;
  }

  /** Moves changed records to the parents that they name now. Throws for one that cannot go there. */
  refile(records: readonly T[]): void {
    // A parent and its child may be changing places, so a circle is only one if it outlasts the rest.
    for (let waiting = this.#tree.childrenById ? records : []; waiting.length > 0;) {
      const circles = waiting.map((record) => this.#move(record));
      if (circles.every(Boolean)) throw circleError(circles[0]!, this.#key);
      waiting = waiting.filter((_, nth) => circles[nth]);
    }
  }

  /** Returns the ids of the circle that the move would close, if any. */
  #move(record: T): unknown[] | null {
    const [tree, grouper] = [this.#tree, this.#context.grouper()];
    const place = this.#placeOf(tree.idOf(record));
    const parentId = parentIdIn(record, this.#key);
    if (!place || parentId === tree.statedIdOf(place.branch.parent?.record)) return null;
    const [node, parent] = [place.branch.node(place.slot), this.#placeOf(parentId)];
    if (!parent && parentId !== null) throw orphanError(record, this.#keys);
    const above = parent ? [...parent.branch.node(parent.slot).lineage()] : [];
    if (above.includes(node))
      return [node, ...above.slice(0, above.indexOf(node))].map((each) => tree.idOf(each.record));
    moveNodes([node], parent ? this.#branchUnder(parent) : (grouper?.homeOf(record) ?? tree.root));
    grouper?.dropEmpty([place.branch]);
    return null;
  }

  get #keys(): FamilyKeys {
    return { idKey: this.#tree.idKey, parentKey: this.#key };
  }

  #placeOf(id: unknown): TreePlace<T> | undefined {
    return id === null ? undefined : this.#context.index.find([id])[0];
  }

  #branchUnder({ branch, slot }: TreePlace<T>): Branch<T> {
    return this.#tree.childrenOf(branch.node(slot));
  }

  #complainOfIds(): void {
    const { idKey, loader } = this.#tree;
    if (this.#key && !this.#children && !loader)
      report(new Error(`parentKey needs ids, and no record has "${idKey}". Set idKey`));
  }
}

import type { ColumnDefinition, ListViewElement } from 'coll-widgets';
import { editEntries } from '../commands/entries.js';
import { leafId, type OutlineNode } from '../model/outline.js';
import { titleOf } from '../model/presentation.js';
import type { Session } from '../model/session.js';
import type { App } from './app.js';
import { glyphIcon } from './pictures.js';

const ICONS: Partial<Record<OutlineNode['kind'], string>> = {
  all: glyphIcon('stack'),
  filter: glyphIcon('filter'),
  borrower: glyphIcon('person'),
};

function columnsOf(session: Session): ColumnDefinition<OutlineNode>[] {
  return [
    {
      key: 'name',
      width: 160,
      icon: ({ kind }) => ICONS[kind],
      value: (node) =>
        node.kind === 'entry' ? titleOf(session.collection, node.entry) : node.label,
    },
    {
      key: 'count',
      type: 'number',
      width: countWidth(session),
      format: (count) => (count as number | null)?.toLocaleString() ?? '',
      value: (node) => (node.kind === 'entry' ? null : node.entries.length),
    },
  ];
}

/** Room for the largest count. Fitting the column would also make room for its unseen heading. */
function countWidth({ collection }: Session): number {
  return 22 + 8 * collection.entries.length.toLocaleString().length;
}

/** The group tree. A branch narrows the views, and a leaf also selects its entry in them. */
export class OutlineView {
  readonly #app: App;
  #session: Session | null = null;
  #tree!: ListViewElement<OutlineNode>;
  #isSyncing = false;

  constructor(app: App) {
    this.#app = app;
  }

  elementFor(session: Session): HTMLElement {
    if (this.#session !== session) this.#tree = this.#create((this.#session = session));
    const { view } = this.#tree;
    const { outline, branch, selected } = session;
    this.#isSyncing = true;
    if (view.items() !== outline) {
      view.setItems(outline);
      view.setColumnWidth(1, countWidth(session));
    }
    const branchItem = view.itemFor(branch);
    const showsLeaf = selected.length === 1 && branchItem?.isOpen();
    const item = showsLeaf ? view.itemFor(leafId(branch, selected[0])) : branchItem;
    if (item !== view.selectedItem()) {
      view.setSelected(item, true);
      view.ensureItemVisible(item);
    }
    this.#isSyncing = false;
    return this.#tree;
  }

  #create(session: Session): ListViewElement<OutlineNode> {
    const app = this.#app;
    const tree = document.createElement('coll-listview') as ListViewElement<OutlineNode>;
    tree.label = 'Groups';
    tree.headerHidden = true;
    tree.selectionMode = 'single';
    tree.treeStepSize = 18;
    tree.columns = columnsOf(session);
    tree.view.header().setStretchEnabled(true, 0);
    tree.view.on('selectionChanged', ({ item }) => {
      const node = item?.data;
      if (!node || this.#isSyncing) return;
      session.setBranch(node.kind === 'entry' ? node.branch.id : node.id);
      session.select(node.kind === 'entry' ? [node.entry] : []);
    });
    tree.view.on('returnPressed', ({ item: { data: node } }) => {
      if (node?.kind === 'entry') void app.run(() => editEntries(app, session, [node.entry]));
    });
    return tree;
  }
}

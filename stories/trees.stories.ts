import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { CheckListItem, ListView, ListViewItem } from 'coll-widgets/listview';
import { html } from 'lit';
import { makeBooks, seededRandom } from '../examples/shared/books.js';
import { fileIcon, folderIcon } from '../examples/shared/icons.js';

const meta: Meta = { title: 'Trees and dragging', tags: ['!autodocs'] };
export default meta;

const NAMES = ['drafts', 'letters', 'maps', 'music', 'photos', 'recipes', 'scans', 'travel'];

/** A folder that makes up its contents when it is first opened. */
class Folder extends ListViewItem {
  constructor(parent: ListView | Folder, name: string) {
    super(parent, name, 'Folder');
    this.setPixmap(0, folderIcon);
    this.setExpandable(true);
  }

  override setOpen(open: boolean): void {
    if (open && this.childCount() === 0) this.#fill();
    super.setOpen(open);
  }

  #fill(): void {
    const random = seededRandom(this.depth() * 31 + this.text(0).length);
    for (const name of NAMES) if (random() < 0.35) new Folder(this, name);
    for (let number = 1; number <= 4; number++) {
      const size = `${Math.ceil(random() * 900)} kB`;
      new ListViewItem(this, `${this.text(0)} ${number}.txt`, 'Text', size).setPixmap(0, fileIcon);
    }
  }
}

function treeView(...labels: string[]): ListView {
  const view = new ListView();
  labels.forEach((label, column) => view.addColumn(label, column === 0 ? 320 : 100));
  view.setRootIsDecorated(true);
  view.setAllColumnsShowFocus(true);
  view.setShowSortIndicator(true);
  return view;
}

export const FileTree: StoryObj = {
  args: { treeStepSize: 20, stickyAncestors: true },
  argTypes: { treeStepSize: { control: { type: 'range', min: 12, max: 48 } } },
  render({ treeStepSize, stickyAncestors }) {
    const view = treeView('Name', 'Kind', 'Size');
    view.setColumnAlignment(2, 'right');
    for (const name of NAMES) new Folder(view, name);
    view.firstChild()!.setOpen(true);
    view.firstChild()!.firstChild()!.setOpen(true);
    return html`<coll-listview
      label="Files"
      .view=${view}
      .treeStepSize=${treeStepSize}
      .stickyAncestors=${stickyAncestors}
    ></coll-listview>`;
  },
};

export const Checklist: StoryObj = {
  render() {
    const view = treeView('To pack');
    const groups = [
      ['Clothes', 'checkbox', ['Boots', 'Raincoat', 'Wool socks']],
      ['Papers', 'checkbox', ['Map', 'Passport']],
      ['Sleep in', 'radio', ['A hut', 'A tent']],
    ] as const;
    for (const [title, type, texts] of groups) {
      const group = new CheckListItem(view, title, 'controller');
      texts.map((text) => new CheckListItem(group, text, type))[0].setOn(true);
      group.setOpen(true);
    }
    return html`<coll-listview label="Packing list" .view=${view}></coll-listview>`;
  },
};

/** Drag with the mouse, or use Alt with the arrows, or Ctrl+X and Ctrl+V. Ctrl+Z takes a move back. */
export const TwoLists: StoryObj = {
  render() {
    const books = makeBooks(16);
    const list = (label: string, items: unknown[]) =>
      html`<coll-listview
        label=${label}
        .items=${items}
        selection-mode="extended"
        resize-mode="last-column"
        items-movable
        accept-drops
        undoable
      >
        <coll-column key="title" label=${label}></coll-column>
      </coll-listview>`;
    const shelves = [
      { title: 'This winter', children: books.slice(10, 13) },
      { title: 'Some day', children: books.slice(13) },
    ];
    return html`<div style="display: grid; grid-template-columns: 1fr 1fr; gap: 16px">
      ${list('New arrivals', books.slice(0, 10))} ${list('To read', shelves)}
    </div>`;
  },
};

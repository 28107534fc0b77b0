// A folder as a tree and as icons. Both views take the same plain records, which files.ts makes.
import 'coll-widgets/iconview';
import 'coll-widgets/listview';
import { FILE_TYPES, writeCollection } from 'coll-widgets/collection';
import type { IconViewElement } from 'coll-widgets/iconview';
import type { ListViewElement } from 'coll-widgets/listview';
import { Store } from '../manager/storage/store.js';
import { firstUpdate } from '../manager/storage/updates.js';
import { download } from '../shared/download.js';
import { fileIcon, folderIcon } from '../shared/icons.js';
import { catalogOf, sizeText, treeOf, type FileNode } from './files.js';

const tree = document.querySelector('coll-listview') as ListViewElement<FileNode>;
const icons = document.querySelector('coll-iconview') as IconViewElement<FileNode>;
const picker = document.querySelector('input')!;
const status = document.querySelector('.status')!;
const button = (id: string) => document.getElementById(id) as HTMLButtonElement;

let files: File[] = [];

// 1. Say how a record is shown. A column sorts by its value, whatever `format` makes of that.

const iconOf = (node: FileNode) => (node.children ? folderIcon : fileIcon);

tree.columns = [
  { key: 'name', width: 240, icon: iconOf },
  { key: 'size', type: 'number', width: 90, format: (size) => sizeText(size as number) },
  {
    key: 'modified',
    type: 'number',
    width: 120,
    value: ({ file }) => file?.lastModified,
    format: (time) => (time ? new Date(time as number).toLocaleDateString() : ''),
  },
];

// The view asks only for the icons on screen, so no other picture is ever read.
const thumbnails = new Map<File, string>();
icons.iconKey = (node) => {
  const { file } = node;
  if (!file || !/^image\/(png|jpeg|gif|webp|avif)$/.test(file.type)) return iconOf(node);
  if (!thumbnails.has(file)) thumbnails.set(file, URL.createObjectURL(file));
  return thumbnails.get(file);
};

// 2. Join the views: the icons show the folder that is selected in the tree, and lead back to it.

tree.view.on('selectionChanged', ({ item }) => {
  const node = item?.data;
  if (!node) return;
  icons.items = node.children ?? node.parent!.children;
  if (!node.file) return;
  icons.selectedItems = [node];
  icons.view.ensureItemVisible(icons.view.itemFor(node));
});

function goTo(node: FileNode | undefined): void {
  if (!node) return;
  const item = tree.view.itemFor(node);
  tree.view.setSelected(item, true);
  tree.view.setOpen(item, true);
  tree.view.ensureItemVisible(item);
}

icons.view.on('doubleClicked', ({ item }) => goTo(item?.data));
icons.view.on('returnPressed', ({ item }) => goTo(item.data));
icons.addEventListener('keydown', ({ key }) => {
  if (key === 'Backspace') goTo(icons.items[0]?.parent?.parent);
});

// 3. Fill them from the picker.

button('choose').onclick = () => picker.click();
picker.onchange = () => {
  const chosen = [...picker.files!];
  picker.value = '';
  if (chosen.length === 0) return say('That folder has no files.');
  files = chosen;
  for (const url of thumbnails.values()) URL.revokeObjectURL(url);
  thumbnails.clear();
  const root = treeOf(files);
  tree.view.clear();
  tree.items = [root];
  goTo(root);
  button('save').disabled = button('download').disabled = false;
  say(
    `${root.name} holds ${sizeText(root.size)} in ${files.length.toLocaleString()} file${files.length > 1 ? 's' : ''}.`,
  );
};

// 4. Keep the listing as a collection: in the collection manager, or as a file for Tellico.

button('save').onclick = reportingErrors(async () => {
  const update = firstUpdate(catalogOf(files));
  await new Store().write(update);
  const link = Object.assign(document.createElement('a'), { href: `../#${update.id}` });
  link.textContent = `Open “${update.header.title}” in the collection manager`;
  say('Saved. ', link);
});

button('download').onclick = reportingErrors(async () => {
  const catalog = catalogOf(files);
  const { extension, mimeType } = FILE_TYPES.tc;
  const bytes = await writeCollection(catalog, 'tc');
  download(catalog.title + extension, new Blob([bytes], { type: mimeType }));
});

function say(...message: (string | Node)[]): void {
  status.replaceChildren(...message);
  status.classList.remove('error');
}

function reportingErrors(save: () => Promise<void>): () => Promise<void> {
  return () =>
    save().catch((error: Error) => {
      say(`Could not save the catalog: ${error.message || error.name}`);
      status.classList.add('error');
    });
}

// From the flat list that a folder picker gives to a tree, and to a collection.
import { Collection } from 'coll-widgets/collection';

export interface FileNode {
  /** The path, starting with the chosen folder. The views tell records apart by `id`. */
  id: string;
  name: string;
  /** Of a folder, that of everything in it. */
  size: number;
  parent?: FileNode;
  /** Having this is what makes a record a branch. */
  children?: FileNode[];
  file?: File;
}

const collator = new Intl.Collator(undefined, { numeric: true });
const foldersFirst = (a: FileNode, b: FileNode) =>
  Number(!a.children) - Number(!b.children) || collator.compare(a.name, b.name);

/** Returns the chosen folder. There has to be at least one file. */
export function treeOf(files: readonly File[]): FileNode {
  const nodes = new Map<string, FileNode>();
  for (const file of files) {
    let parent: FileNode | undefined;
    for (const name of pathOf(file)) {
      const id = parent ? `${parent.id}/${name}` : name;
      if (!nodes.has(id)) {
        nodes.set(id, { id, name, size: 0, parent });
        if (parent) (parent.children ??= []).push(nodes.get(id)!);
      }
      parent = nodes.get(id)!;
      parent.size += file.size;
    }
    parent!.file = file;
  }
  for (const { children } of nodes.values()) children?.sort(foldersFirst);
  return nodes.get(pathOf(files[0])[0])!;
}

/** An entry for each file, in the fields of the file catalog template. */
export function catalogOf(files: readonly File[]): Collection {
  const entries = files.map((file) => {
    const [volume, ...folders] = pathOf(file).slice(0, -1);
    const values = {
      title: file.name,
      url: pathOf(file).map(encodeURIComponent).join('/'),
      volume,
      folder: folders.join('/'),
      mimetype: file.type,
      size: sizeText(file.size),
      modified: new Date(file.lastModified).toISOString().replace(/\.\d+/, ''),
    };
    return { values };
  });
  return new Collection({ type: 'file', title: pathOf(files[0])[0], entries });
}

export function sizeText(bytes: number): string {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = units.findLastIndex((_, index) => index === 0 || bytes >= 1000 ** index);
  return `${Number((bytes / 1000 ** power).toFixed(1))} ${units[power]}`;
}

/** Phones that cannot pick a folder give files with no path. */
function pathOf(file: File): string[] {
  return (file.webkitRelativePath || `Files/${file.name}`).split('/');
}

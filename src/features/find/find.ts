import { chordOf, type KeyInput } from '../../core/input.js';
import { quietly } from '../../core/report.js';
import { TextQuery } from '../../core/text-match.js';
import type { Feature } from '../../dataview/feature.js';
import type { ViewEngine } from '../../dataview/view-engine.js';
import type { Column } from '../../model/column.js';
import { Searcher, type Search } from '../../model/search.js';
import type { TreePlace } from '../../model/tree/branch.js';
import type { TreeNode } from '../../model/tree/node.js';

type FindHost<T> = Pick<
  ViewEngine<T>,
  'model' | 'view' | 'current' | 'goTo' | 'settle' | 'repaintAll'
>;

/** Marks words in the cells, and goes from one row that has them all to the next. */
export class Find<T> implements Feature<T> {
  readonly #host: FindHost<T>;
  readonly #searcher: Searcher<T>;
  #highlight: TextQuery | null = null;

  constructor(host: FindHost<T>) {
    this.#host = host;
    this.#searcher = new Searcher(
      host.model.tree,
      () => host.current,
      () => host.view.update(),
    );
  }

  setHighlight(text: string | null): void {
    this.#highlight = TextQuery.parse(text ?? '');
    this.#host.repaintAll();
  }

  /** Goes to the next row with the words of `text`, or else with those that are marked. */
  goToMatch(direction: 1 | -1, text?: string): TreeNode<T> | null {
    if (text !== undefined) this.setHighlight(text);
    this.#host.settle();
    const search = this.#searchFor(direction);
    const node = search && this.#searcher.search(search);
    if (node) this.#goTo(node);
    return node;
  }

  // Hooks

  keyPressed(event: KeyInput): boolean {
    if (!['F3', 'Shift+F3'].includes(chordOf(event))) return false;
    const search = this.#searchFor(event.shiftKey ? -1 : 1);
    if (search) this.#searcher.searchSoon([search], (node) => this.#goTo(node));
    return search !== null;
  }

  /** The words of a text filter are marked too, unless others were asked for. */
  markedWords(): TextQuery | null {
    return this.#highlight ?? this.#host.model.query.words;
  }

  isBusy(): boolean {
    return this.#searcher.isBusy;
  }

  #searchFor(direction: 1 | -1): Search<T> | null {
    const words = this.markedWords();
    if (!words) return null;
    const hasWords = this.#host.model.query.testFor(words);
    const passes = ({ branch, slot }: TreePlace<T>) => hasWords(branch, slot);
    return { scope: 'shown', direction, includesCurrent: false, passes };
  }

  #goTo(node: TreeNode<T>): void {
    const { record } = node;
    const isMarked = (column: Column<T>) =>
      record !== undefined &&
      quietly(() => this.markedWords()?.rangesIn(column.text(record)).length, 0);
    this.#host.goTo(node, this.#host.model.query.searchedColumns.find(isMarked));
  }
}

import { chordOf, hasCommand, isCharacter, type KeyInput } from '../core/input.js';
import { strings } from '../core/strings.js';
import { matcherFor } from '../core/text-match.js';
import { TypeAhead } from '../core/type-ahead.js';
import { Searcher, type Search } from '../model/search.js';
import type { TreeNode } from '../model/tree/node.js';
import { failureAt, walkFromRow } from '../model/tree/rows.js';
import type { ItemEngine } from './engine.js';

const NO_LETTERS: unknown[] = ['number', 'date', 'datetime'];

/** The keys that work alike in all item views. */
export class ItemKeyboard<T> {
  readonly #engine: ItemEngine<T>;
  readonly #searcher: Searcher<T>;
  readonly typeAhead = new TypeAhead();

  constructor(engine: ItemEngine<T>) {
    this.#engine = engine;
    this.#searcher = new Searcher(
      engine.tree,
      () => engine.selector.current,
      () => engine.view.update(),
    );
  }

  /** Whether what was typed is still being looked for. */
  get isSearching(): boolean {
    return this.#searcher.isBusy;
  }

  /** Returns whether the key was used. */
  press(event: KeyInput): boolean {
    const engine = this.#engine;
    engine.features.interrupted();
    engine.sync();
    const current = engine.rowOf(engine.selector.current) < 0 ? null : engine.selector.current;
    const isTyped = isCharacter(event) && (event.key !== ' ' || this.typeAhead.isTyping);
    if (!isTyped && event.key !== 'Shift') this.typeAhead.reset();
    if (!this.typeAhead.isTyping && engine.layout.keyPressed?.(event, current)) return true;
    if (isTyped) return this.#type(event.key);
    return (
      engine.features.keyPressed(event, current) ||
      this.#tellingOfSelection(
        event,
        () => this.#command(event, current) || this.#navigate(event, current),
      ) ||
      Boolean(current && engine.layout.keyUnused?.(event, current))
    );
  }

  /** Gives a view that gets the focus a current item, without selecting it. */
  focused(): void {
    const engine = this.#engine;
    if (engine.rowOf(engine.selector.current) < 0) engine.selector.setCurrent(this.#firstInView());
  }

  /** Makes an item current as an arrow key would, with the modifiers' effect on the selection. */
  goTo(node: TreeNode<T>, event: Omit<KeyInput, 'key'> = {}): void {
    const engine = this.#engine;
    const { selector } = engine;
    engine.reveal(node);
    if (event.shiftKey && selector.isMultiple) return selector.stretchTo(node);
    selector.moveCurrent(node);
    selector.endStretch();
    const follows =
      selector.mode === 'single' || (selector.mode === 'extended' && !hasCommand(event));
    if (follows && selector.allows(node)) selector.only(node);
    selector.notify();
  }

  /** A selection that only follows the current item needs no words. */
  #tellingOfSelection(event: KeyInput, action: () => boolean): boolean {
    const engine = this.#engine;
    const { selector, model, tree } = engine;
    const isChosen = event.shiftKey || hasCommand(event) || selector.mode === 'multi';
    if (!selector.isMultiple || !isChosen) return action();
    const before = selector.entries.size;
    const isUsed = action();
    const { size } = selector.entries;
    const count = model.columns.locale.formatCount(size);
    // All of a tree would have to be gone through to be counted.
    const isCounted = !tree.isNested && tree.root.store.isComplete;
    if (chordOf(event) === 'Ctrl+a') engine.announce(strings.allSelected(isCounted ? count : ''));
    else if (size !== before) engine.announce(strings.selectedCount(count));
    return isUsed;
  }

  #command(event: KeyInput, current: TreeNode<T> | null): boolean {
    const engine = this.#engine;
    const { selector } = engine;
    const chord = chordOf(event);
    switch (chord) {
      case 'Ctrl+a':
        if (selector.isMultiple) selector.selectAll();
        return true;
      case 'Ctrl+Shift+a':
        if (selector.isMultiple) selector.clear();
        return selector.isMultiple;
    }
    if (!current?.isEnabled) return event.key === ' ';
    switch (chord) {
      case 'Enter':
        if (failureAt(current)) engine.retry();
        else engine.signals.emit('returnPressed', { item: engine.itemOf(current) });
        return true;
      case ' ':
      case 'Ctrl+ ':
      case 'Shift+ ':
        this.#space(current, event);
        return true;
    }
    return false;
  }

  #space(node: TreeNode<T>, event: KeyInput): void {
    const engine = this.#engine;
    const { selector } = engine;
    const isUsedUp = !hasCommand(event) && engine.features.pressed(node, null, event);
    if (!isUsedUp && node.branch.tree === engine.tree) {
      const toggles =
        selector.mode === 'multi' || (selector.mode === 'extended' && hasCommand(event));
      selector.setSelected(node, !(toggles && selector.has(node)));
    }
    engine.signals.emit('spacePressed', { item: engine.itemOf(node) });
  }

  #navigate(event: KeyInput, current: TreeNode<T> | null): boolean {
    const engine = this.#engine;
    const last = engine.rowCount - 1;
    if (event.altKey || last < 0) return false;
    const from = engine.rowOf(current ?? this.#firstInView());
    const ends: Record<string, number | undefined> = { Home: 0, End: last };
    let to = ends[event.key] ?? engine.layout.rowAfterKey(Math.max(from, 0), event.key);
    if (to === null) return false;
    // With no current item, the first press of an arrow lands on the first item in view.
    if (!current && event.key.startsWith('Arrow')) to = from;
    const direction = event.key === 'Home' || (event.key !== 'End' && to >= from) ? 1 : -1;
    const node = this.#enabledFrom(to, direction) ?? this.#enabledFrom(to, direction > 0 ? -1 : 1);
    if (node) this.goTo(node, event);
    return true;
  }

  #enabledFrom(row: number, direction: 1 | -1): TreeNode<T> | null {
    const walk = walkFromRow(this.#engine.tree, row);
    while (walk && !walk.branch.peek(walk.slot).isEnabled) if (!walk.step(direction)) return null;
    return walk?.node() ?? null;
  }

  #firstInView(): TreeNode<T> | null {
    const { layout, view, anchor } = this.#engine;
    const start = view.viewportToContents(0, 0)[anchor.axis];
    const rows = layout.visibleRows();
    const row = rows.find((candidate) => layout.rectOfRow(candidate)[anchor.axis] >= start);
    return this.#enabledFrom(row ?? rows[0] ?? 0, 1);
  }

  #type(character: string): boolean {
    const engine = this.#engine;
    const { layout, columns, model } = engine;
    // The sort column is searched, or else the first. Letters pass over columns of numbers and dates.
    const sorted = model.query.sort[0]?.column;
    const shown = layout.shownColumns();
    const isText = (index: number) => !NO_LETTERS.includes(columns[index].typeName);
    const preferred = [columns.indexOf(sorted), ...shown].filter((index) => shown.includes(index));
    const searches = this.typeAhead
      .type(character)
      .map(({ prefix, includesCurrent }): Search<T> => {
        const matches = matcherFor(prefix, 'begins-with');
        const column =
          preferred.find((index) => /^\d/.test(prefix) || isText(index)) ?? preferred[0];
        return {
          scope: 'rows',
          direction: 1,
          includesCurrent,
          passes: ({ branch, slot }) =>
            matches(engine.textOf(branch, slot, column)) && branch.peek(slot).isEnabled,
        };
      });
    this.#searcher.searchSoon(searches, (node) => this.goTo(node));
    return true;
  }
}

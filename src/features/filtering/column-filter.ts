import { isIsoDay } from '../../core/moments.js';
import type { Comparison, Condition, Operand, Operator } from '../../model/where/condition.js';
import { suits, type ValueKind } from '../../model/where/meaning.js';
import { identityOf } from '../../model/where/test.js';

const OF_TEXT: Operator[] = [
  'contains',
  'not-contains',
  'equals',
  'not-equals',
  'starts-with',
  'ends-with',
];
const OF_AMOUNTS: Operator[] = ['between', 'equals', 'not-equals', 'less-than', 'greater-than'];

/** A value in the list. Null is the blank. */
export type Choice = Operand | null;

/**
 * What the filter panel shows of the terms about one column: a rule, and values that are ticked.
 * Terms that are neither are kept as they are.
 */
export class ColumnFilter {
  readonly key: string;
  readonly kind: ValueKind;
  op: Operator;
  /** Undefined for a box that is empty. Only `between` uses the second. */
  operands: [Operand | undefined, Operand | undefined] = [undefined, undefined];
  kept: Condition[] = [];
  /** Whether all values are ticked but the `#listed`, rather than only those. */
  #excludes = false;
  #listed = new Set<Choice>();

  constructor(key: string, kind: ValueKind, terms: readonly Condition[], hasList: boolean) {
    this.key = key;
    this.kind = kind;
    this.op = this.operators[0];
    this.kept = terms.filter(
      (term) => !(hasList && this.#takeChoice(term)) && !this.#takeRule(term),
    );
  }

  get operators(): Operator[] {
    if (this.kind === 'boolean') return ['equals'];
    return [...(this.kind === 'text' ? OF_TEXT : OF_AMOUNTS), 'blank', 'not-blank'];
  }

  /** The values that were ticked or unticked by name, which the list has to have. */
  get listed(): ReadonlySet<Choice> {
    return this.#listed;
  }

  get terms(): Condition[] {
    return [...this.#ruleTerms(), ...this.#choiceTerms(), ...this.kept];
  }

  isTicked(choice: Choice): boolean {
    return this.#listed.has(choice) !== this.#excludes;
  }

  tick(choices: Iterable<Choice>, isTicked: boolean): void {
    for (const choice of choices)
      this.#listed[isTicked === this.#excludes ? 'delete' : 'add'](choice);
  }

  /** With all ticked, values that come later pass too. With none ticked, the list does not filter. */
  tickAll(isTicked: boolean): void {
    this.#excludes = isTicked;
    this.#listed = new Set();
  }

  clear(): void {
    this.tickAll(false);
    [this.op, this.operands, this.kept] = [this.operators[0], [undefined, undefined], []];
  }

  #ruleTerms(): Comparison[] {
    const { key, op } = this;
    const [first, second] = this.operands;
    if (op.endsWith('blank')) return [{ key, op }];
    if (op === 'between' && second !== undefined)
      return [
        first === undefined
          ? { key, op: 'at-most', value: second }
          : { key, op, value: [first, second] },
      ];
    if (first === undefined) return [];
    // A blank shows as an empty box, so "no" takes it in.
    if (first === false) return [{ key, op: 'not-equals', value: true }];
    return [{ key, op: op === 'between' ? 'at-least' : op, value: first }];
  }

  #choiceTerms(): Condition[] {
    const { key } = this;
    const value = [...this.#listed].filter((choice) => choice !== null);
    const terms: Comparison[] = [];
    if (value.length > 0) terms.push({ key, op: this.#excludes ? 'not-in' : 'in', value });
    if (this.#listed.has(null)) terms.push({ key, op: this.#excludes ? 'not-blank' : 'blank' });
    return terms.length > 1 && !this.#excludes ? [{ any: terms }] : terms;
  }

  #takeRule(term: Condition): boolean {
    if (!('key' in term) || this.#ruleTerms().length > 0) return false;
    const { op, value } = term;
    const operands = [value ?? []].flat();
    if (!operands.every((operand) => this.#fitsBox(operand))) return false;
    if (this.kind === 'boolean') {
      if (op === 'equals' && value === true) this.operands[0] = true;
      else if (op === 'not-equals' && value === true) this.operands[0] = false;
      return this.operands[0] !== undefined;
    }
    const shownAs = op === 'at-least' || op === 'at-most' ? 'between' : op;
    if (!this.operators.includes(shownAs)) return false;
    this.op = shownAs;
    this.operands = op === 'at-most' ? [undefined, operands[0]] : [operands[0], operands[1]];
    return true;
  }

  #takeChoice(term: Condition): boolean {
    const parts = 'any' in term ? term.any : [term];
    const opsAre = (ops: Operator[]) =>
      parts.length > 0 && parts.every((part) => 'key' in part && ops.includes(part.op));
    const excludes = parts.length === 1 && opsAre(['not-in', 'not-blank']);
    if (!excludes && !opsAre(['in', 'blank'])) return false;
    const choices = (parts as Comparison[]).flatMap(({ value }) => value ?? null);
    // Two lists of values to leave out add up. Two lists to take do not.
    const isRoom = this.#listed.size === 0 || (excludes && this.#excludes);
    const fits = (choice: Choice) => choice === null || this.#fitsBox(choice);
    if (!isRoom || choices.length === 0 || !choices.every(fits)) return false;
    this.#excludes = excludes;
    for (const choice of choices)
      this.#listed.add(
        choice !== null && this.kind === 'number' ? identityOf('number', choice)! : choice,
      );
    return true;
  }

  /** A date box holds only a day, and an empty text box stands for no rule. */
  #fitsBox(operand: Operand): boolean {
    if (this.kind.startsWith('date')) return isIsoDay(operand);
    return suits(this.kind, operand) && operand !== '';
  }
}

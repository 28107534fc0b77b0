/** The record behind a group's heading. */
export class Group<T> {
  children: T[] = [];

  constructor(
    readonly groupValue: unknown,
    readonly groupLabel: string,
  ) {}
}

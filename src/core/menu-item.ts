/** An entry of a menu. */
export interface MenuItem {
  /** Names a built-in entry in every language. */
  readonly id?: string;
  readonly label: string;
  readonly disabled?: boolean;
  /** Present on an entry that is a switch. */
  readonly checked?: boolean;
  /** Leaves the menu open, which then reads `checked` and `disabled` of all entries again. */
  readonly staysOpen?: boolean;
  action(): void;
}

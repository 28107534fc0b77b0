import { html, nothing, type TemplateResult } from 'lit';
import { keyInput } from '../../../core/dom/dom-input.js';
import { tokenList } from '../../../core/dom/dom.js';
import { Calendar } from '../../calendar.js';
import { dateText, type DateParts } from '../../../core/dates.js';
import { strings } from '../../strings.js';
import { button, consume, hasLeft, isOpenKey, keepFocus, trapTab } from '../controls.js';
import { icon, type IconName } from '../icons.js';
import { LineEditor } from './line.js';
import { calendarStyles } from './styles.js';

/** A date that is typed, or picked from a calendar. In a `datetime` field, the time is typed. */
export class DateEditor extends LineEditor {
  readonly styles = calendarStyles;
  #calendar: Calendar | null = null;

  disconnected(): void {
    this.#calendar = null;
  }

  protected override hint(): string {
    return this.#hasTime ? strings.dateTimeHint : strings.dateHint;
  }

  protected override keyPressed(event: KeyboardEvent): void {
    if (!isOpenKey(event)) return;
    consume(event);
    this.#open();
  }

  protected override renderTools(): unknown {
    return html`<button
      type="button"
      class="tool"
      part="button"
      title=${strings.chooseDate}
      aria-label=${strings.chooseDate}
      aria-haspopup="dialog"
      aria-expanded=${this.#calendar !== null}
      ?disabled=${this.host.isDisabled}
      @mousedown=${keepFocus}
      @click=${() => (this.#calendar ? this.#close() : this.#open())}
    >
      ${icon('calendar')}
    </button>`;
  }

  protected override renderPopup(): unknown {
    const calendar = this.#calendar;
    if (!calendar || this.host.isDisabled) return nothing;
    const { cursor, today } = calendar;
    const turn = (label: string, name: IconName, months: number) =>
      button(label, () => this.#turn(calendar, months), { icon: name });
    const shortcut = (label: string, date: DateParts) =>
      button(label, () => this.#pick(date), { isQuiet: true });
    const others = this.#hasTime
      ? button(strings.now, () => this.#pickNow(), { isQuiet: true })
      : [
          shortcut(strings.monthOnly, { ...cursor, day: 0 }),
          shortcut(strings.yearOnly, { ...cursor, month: 0, day: 0 }),
        ];
    return html`<div
      class="popup calendar"
      part="popup calendar"
      role="dialog"
      tabindex="-1"
      aria-label=${strings.chooseDate}
      @keydown=${(event: KeyboardEvent) => this.#popupKeyPressed(event)}
      @focusout=${(event: FocusEvent) => hasLeft(event) && this.#dismiss()}
    >
      <div class="months">
        ${turn(strings.previousYear, 'farBack', -12)} ${turn(strings.previousMonth, 'back', -1)}
        <span id="month" aria-live="polite">${calendar.name('month', cursor)}</span>
        ${turn(strings.nextMonth, 'forward', 1)} ${turn(strings.nextYear, 'farForward', 12)}
      </div>
      ${this.#renderDays(calendar)}
      <div class="shortcuts">${shortcut(strings.today, today)} ${others}</div>
    </div>`;
  }

  get #hasTime(): boolean {
    return this.field.definition.type === 'datetime';
  }

  /** The value's parts, as they are typed. */
  get #dayAndTime(): string[] {
    return this.field.editText(this.host.draft.value).split(' ');
  }

  #renderDays(calendar: Calendar): TemplateResult {
    const weeks = calendar.weeks();
    const [cursor, today] = [dateText(calendar.cursor), dateText(calendar.today)];
    const [chosen] = this.#dayAndTime;
    // A day is spoken by its whole date, so its number and the initials above it are for the eye alone.
    const heading = (day: DateParts) => html`<th>${calendar.name('initial', day)}</th>`;
    const cell = (day: DateParts) =>
      html`<td
        class=${tokenList('day', { outside: day.month !== calendar.cursor.month })}
        part="day"
        role="gridcell"
        tabindex=${dateText(day) === cursor ? 0 : -1}
        aria-label=${calendar.name('day', day)}
        aria-selected=${dateText(day) === chosen}
        aria-current=${dateText(day) === today ? 'date' : nothing}
        @click=${() => this.#pick(day)}
      >
        <span aria-hidden="true">${day.day}</span>
      </td>`;
    return html`<table
      role="grid"
      aria-labelledby="month"
      @keydown=${(event: KeyboardEvent) => this.#dayKeyPressed(event, calendar)}
    >
      <thead aria-hidden="true">
        <tr>
          ${weeks[0].map(heading)}
        </tr>
      </thead>
      <tbody>
        ${weeks.map(
          (week) =>
            html`<tr>
              ${week.map(cell)}
            </tr>`,
        )}
      </tbody>
    </table>`;
  }

  #dayKeyPressed(event: KeyboardEvent, calendar: Calendar): void {
    if (event.key === 'Enter' || event.key === ' ') this.#pick(calendar.cursor);
    else if (calendar.keyPressed(keyInput(event, this.input))) this.#focusCursor();
    else return;
    consume(event);
  }

  #popupKeyPressed(event: KeyboardEvent): void {
    trapTab(event);
    // Enter presses a button here, and must not also end the edit of a cell.
    event.stopPropagation();
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.#close();
  }

  #open(): void {
    this.#calendar = new Calendar(this.field.locale, this.#dayAndTime[0]);
    this.#focusCursor();
  }

  #turn(calendar: Calendar, months: number): void {
    calendar.moveMonths(months);
    this.host.update();
  }

  #focusCursor(): void {
    this.host.update();
    this.host.root.querySelector<HTMLElement>('.day[tabindex="0"]')?.focus({ preventScroll: true });
  }

  #pick(date: DateParts): void {
    const time = this.#hasTime && /^\d\d:\d\d[\d:.]*/.exec(this.#dayAndTime[1] ?? '')?.[0];
    this.#choose(time ? `${dateText(date)} ${time}` : dateText(date));
  }

  #pickNow(): void {
    this.#choose(`${new Date().toISOString().slice(0, 16)}Z`);
  }

  #choose(text: string): void {
    const parsed = this.field.read(text, this.host.draft.value);
    this.#close();
    if ('problem' in parsed) this.host.refuse(parsed.problem);
    else this.host.choose(parsed.value);
  }

  /** The focus moves first: losing it with the popup would end the edit of a cell. */
  #close(): void {
    this.input.focus({ preventScroll: true });
    this.#dismiss();
  }

  #dismiss(): void {
    if (!this.#calendar) return;
    this.#calendar = null;
    this.host.update();
  }
}

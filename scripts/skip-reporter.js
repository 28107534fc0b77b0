/** Ends a run of Vitest or Playwright with one line for each reason that tests were skipped for. */
export default class SkipReporter {
  #reasons = new Set();

  // Vitest

  onTestCaseResult(test) {
    const { state, note } = test.result();
    if (state === 'skipped' && note) this.#reasons.add(note);
  }

  onTestRunEnd() {
    this.onEnd();
  }

  // Playwright

  onTestEnd({ annotations }, { status }) {
    const reason = annotations.find(({ type }) => type === 'skip')?.description;
    if (status === 'skipped' && reason) this.#reasons.add(reason);
  }

  onEnd() {
    for (const reason of this.#reasons) console.log(`Skipped: ${reason}`);
    this.#reasons.clear();
  }
}

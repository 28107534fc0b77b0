/** The details of one signal, as they arrive. */
export function record(view, signal) {
  const details = [];
  view.on(signal, (detail) => details.push(detail));
  return details;
}

/** The names of some signals, in the order in which they arrive. */
export function recordNames(view, ...signals) {
  const names = [];
  for (const signal of signals) view.on(signal, () => names.push(signal));
  return names;
}

/** Presses chords such as `Ctrl+Shift+End`. Returns whether the last one was used. */
export function press(view, ...chords) {
  let isUsed = false;
  for (const chord of chords) {
    const keys = chord.split(/\+(?=.)/);
    isUsed = false;
    view.keyPressEvent({
      key: keys.pop(),
      ...modifiers(keys),
      preventDefault: () => (isUsed = true),
    });
  }
  return isUsed;
}

export function modifiers(names) {
  return {
    ctrlKey: names.includes('Ctrl'),
    shiftKey: names.includes('Shift'),
    altKey: names.includes('Alt'),
  };
}

export function clickAt(view, event) {
  view.contentsMousePressEvent(event);
  view.contentsMouseReleaseEvent(event);
}

/** The messages of the errors that were reported. Any that a test leaves behind fail it. */
export const takeReported = () => globalThis.reported.splice(0).map(({ message }) => message);

export const range = (count) => Array.from({ length: count }, (_, index) => index);

export const tick = (ms = 0) => new Promise((resolve) => setTimeout(resolve, ms));

// Real input, sent by the browser's driver. Each call resolves once the page has painted after it.
import { executeServerCommand } from '@web/test-runner-commands';
import { frames } from './page.js';

export const isChromium = 'userAgentData' in navigator || /Chrome\//.test(navigator.userAgent);

/** For what only Chromium's driver can do: IME, touch, emulation, native drags, the clipboard. */
export const inChromium = isChromium ? it : it.skip;

/** WebKitGTK's driver never lets go of the right button, which spoils every later test. */
export const withRightButton = isChromium || /Firefox/.test(navigator.userAgent) ? it : it.skip;

async function send(...steps) {
  const { result } = await executeServerCommand('input', steps);
  await frames();
  return result;
}

const holding = (keys, steps) => [
  ...keys.map((key) => ['keyDown', key]),
  ...steps,
  ...keys.toReversed().map((key) => ['keyUp', key]),
];

/** A point in the window: the target's middle, or `x` and `y` from its top left corner. */
export function pointOf(target, { x, y } = {}) {
  if (!(target instanceof Element)) return { x: target.x + (x ?? 0), y: target.y + (y ?? 0) };
  const box = target.getBoundingClientRect();
  return { x: box.left + (x ?? box.width / 2), y: box.top + (y ?? box.height / 2) };
}

const moveTo = (target, offset) => ['move', ...Object.values(pointOf(target, offset))];

/** Presses chords such as `Control+Shift+z`, one after another. */
export function press(...chords) {
  return send(
    ...chords.flatMap((chord) => {
      const keys = chord.split(/\+(?=.)/);
      return holding(keys.slice(0, -1), [['press', keys.at(-1)]]);
    }),
  );
}

export const type = (text) => send(['type', text]);
export const hover = (target, offset) => send(moveTo(target, offset));
export const mouseDown = (target, offset) => send(moveTo(target, offset), ['down', 'left', 1]);
export const mouseUp = () => send(['up', 'left', 1]);
export const keyDown = (key) => send(['keyDown', key]);
export const keyUp = (key) => send(['keyUp', key]);
export const wheel = (target, deltaX, deltaY) => send(moveTo(target), ['wheel', deltaX, deltaY]);
export const devTools = (method, params) => send(['devTools', method, params]);

/** `options` may hold `x`, `y`, `button`, `count` and the keys to `hold`. */
export function click(target, { button = 'left', count = 1, hold = [], ...offset } = {}) {
  const clicks = Array.from({ length: count }, (_, nth) => [
    ['down', button, nth + 1],
    ['up', button, nth + 1],
  ]);
  return send(moveTo(target, offset), ...holding(hold, clicks.flat()));
}

export const doubleClick = (target, offset) =>
  send(['doubleClick', ...Object.values(pointOf(target, offset))]);

/** Presses at `from` and moves to `to`, leaving the button down. */
export function dragTo(from, to) {
  const [a, b] = [pointOf(from), pointOf(to)];
  const along = (part) => ['move', a.x + (b.x - a.x) * part, a.y + (b.y - a.y) * part];
  return send(along(0), ['down', 'left', 1], ...[0.3, 0.6, 0.95, 1, 1].map(along));
}

export async function drag(from, to) {
  await dragTo(from, to);
  await mouseUp();
}

export function touch(phase, target) {
  const touchPoints = target ? [pointOf(target)] : [];
  return devTools('Input.dispatchTouchEvent', { type: `touch${phase}`, touchPoints });
}

export async function tap(target) {
  await touch('Start', target);
  await touch('End');
}

export function compose(text) {
  const caret = { selectionStart: text.length, selectionEnd: text.length };
  return devTools('Input.imeSetComposition', { text, ...caret });
}

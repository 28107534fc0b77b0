import { expect } from 'chai';
import { click, press, type } from '../support/input.js';
import { boxOf, find, findAll } from '../support/page.js';
import { control, mountField } from './support.js';

const NAMES = [...'abcdefgh'].map((letter) => `A${letter}ton`);

async function typingAt(distanceFromBottom) {
  const { element } = await mountField(
    { type: 'text', completion: true },
    { resources: { completions: () => NAMES } },
  );
  element.style.cssText = `position: fixed; bottom: ${distanceFromBottom}px; width: 200px`;
  await click(control(element));
  /** The number of suggestions, their side, and whether they all show. */
  return () => {
    const popup = find(element, '.popup');
    const [list, box] = [boxOf(popup), boxOf(find(element, '.box'))];
    const gaps = { above: box.top - list.bottom, below: list.top - box.bottom };
    const side = Object.keys(gaps).find((name) => Math.abs(gaps[name] - 4) < 1) ?? 'adrift';
    const isWhole = popup.scrollHeight <= popup.clientHeight && list.bottom <= innerHeight;
    return [findAll(element, '[role=option]').length, side, isWhole];
  };
}

describe('suggestions near the bottom of the window', () => {
  for (const [distance, sideOfOne] of [
    [4, 'above'],
    [80, 'below'],
  ]) {
    it(`stay against an input ${distance}px from it as they shrink and grow`, async () => {
      const placement = await typingAt(distance);
      await type('a');
      expect(placement()).to.deep.equal([8, 'above', true]);
      await type('c');
      expect(placement()).to.deep.equal([1, sideOfOne, true]);
      await press('Backspace');
      expect(placement()).to.deep.equal([8, 'above', true]);
    });
  }
});

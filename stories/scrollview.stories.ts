import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { ScrollView } from 'coll-widgets/scrollview';
import { html } from 'lit';
import { controlsFor, dark, noAutomaticAudit, noControls, oneOf } from './support/controls.js';

const SQUARE = 160;

/** Numbered squares, ten thousand million pixels each way. */
class Plain extends ScrollView {
  override drawContents(
    painter: CanvasRenderingContext2D,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void {
    painter.font = '12px system-ui';
    for (let left = x - (x % SQUARE); left < x + width; left += SQUARE) {
      for (let top = y - (y % SQUARE); top < y + height; top += SQUARE) {
        painter.fillStyle = `hsl(${(((left + 2 * top) / SQUARE) * 11) % 360} 60% 86%)`;
        painter.fillRect(left - x + 2, top - y + 2, SQUARE - 4, SQUARE - 4);
        painter.fillStyle = '#1d2026';
        painter.fillText(`x ${left.toLocaleString()}`, left - x + 12, top - y + 24);
        painter.fillText(`y ${top.toLocaleString()}`, left - x + 12, top - y + 42);
      }
    }
  }
}

const plains = new Map<string, Plain>();
const args = {
  contentsWidth: 1e10,
  contentsHeight: 1e10,
  hScrollBarMode: 'auto',
  vScrollBarMode: 'auto',
};
const barMode = oneOf('auto', 'always-on', 'always-off');

const meta: Meta = {
  title: 'ScrollView',
  component: 'coll-scrollview',
  args,
  argTypes: { hScrollBarMode: barMode, vScrollBarMode: barMode },
  parameters: controlsFor(args),
  globals: noAutomaticAudit,
  render(given, { id }) {
    if (!plains.has(id)) plains.set(id, new Plain());
    return html`<coll-scrollview
      label="A plain of squares"
      .view=${plains.get(id)}
      .contentsWidth=${given.contentsWidth}
      .contentsHeight=${given.contentsHeight}
      .hScrollBarMode=${given.hScrollBarMode}
      .vScrollBarMode=${given.vScrollBarMode}
    ></coll-scrollview>`;
  },
};
export default meta;

export const HugeCanvas: StoryObj = {};

/** Tab to the far button, and the view follows. */
export const Children: StoryObj = {
  parameters: noControls,
  render: () =>
    html`<coll-scrollview label="Two buttons" contents-width="1e10" contents-height="1e10">
      <button data-x="40" data-y="40">Near the start</button>
      <button data-x="9000000000" data-y="9000000000">Nine thousand million pixels on</button>
    </coll-scrollview>`,
};

export const Dark: StoryObj = { ...dark };

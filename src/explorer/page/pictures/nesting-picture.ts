import { zoomIdentity, type ZoomTransform } from "d3-zoom";
import { font, groupColours, shadeOf, tint } from "../../palette";
import { ALONE, type Item, type NestedComponents } from "../../protocol";
import { counted, grouped, shareText, shorten } from "../../words";
import { palette } from "../scheme";
import { countBelow, visibleBlocks, type Block } from "./nesting-blocks";
import { Picture } from "./picture";

const LEFT = 56;
const RIGHT = 14;
const TOP = 4;
/** Room under the rows for the mark of what is cut off. */
const BOTTOM = 26;
const MIN_BLOCK_WIDTH = 5;
const MAX_VERTEX_WIDTH = 140;

interface NestingSource {
  vertex(number: number): Promise<Item>;
  click(vertex: Item): void;
}

interface NestingLook {
  k: number;
  /** The positions in the nesting of the vertices that are cut off, ascending. */
  cutOff: Uint32Array;
}

/** A row for each k. Each component is as wide as its share of the vertices, and lies under the one that holds it. */
export class NestingPicture extends Picture<NestingLook> {
  private blocks: Block[] = [];
  private look!: NestingLook;
  /** The names that have been asked for, by vertex. */
  private readonly names = new Map<number, string>();

  constructor(
    host: HTMLElement,
    private readonly nesting: NestedComponents,
    private readonly source: NestingSource,
  ) {
    super(host, "How the components nest from k = 1 to 4");
    this.canvas.addEventListener("mousemove", ({ offsetX, offsetY }) => {
      const block = this.blockAt(offsetX, offsetY);
      this.canvas.title = block ? this.captions(block)[0] : "";
      this.canvas.style.cursor = block ? "zoom-in" : "";
    });
  }

  show(look: NestingLook): void {
    this.look = look;
    this.redraw();
  }

  protected fit(): ZoomTransform {
    const rows: [[number, number], [number, number]] = [
      [LEFT, 0],
      [this.width - RIGHT, this.height],
    ];
    const maxZoom = Math.max(1, (MAX_VERTEX_WIDTH * this.nesting.order.length) / this.rowWidth);
    this.zoom.extent(rows).translateExtent(rows).scaleExtent([1, maxZoom]);
    return zoomIdentity;
  }

  protected draw(): void {
    const { context } = this;
    const colours = palette();
    const [left, right] = [this.positionAt(LEFT), this.positionAt(this.width - RIGHT)];
    this.blocks = visibleBlocks(this.nesting, left, right, (MIN_BLOCK_WIDTH * (right - left)) / this.rowWidth);
    Object.assign(context, { textAlign: "left", textBaseline: "middle" });
    for (const block of this.blocks) this.drawBlock(block);
    for (const level of this.nesting.starts.keys()) {
      const chosen = level === this.look.k - 1;
      Object.assign(context, { font: font(12, chosen ? 700 : 400), fillStyle: chosen ? colours.ink : colours.muted });
      context.fillText(`k = ${level + 1}`, 14, TOP + (level + 0.5) * this.rowHeight);
    }
    this.markCutOff();
    this.canvas.dataset.drawn = "";
  }

  /** Zooms to a block, or chooses the vertex of a block that has only one. */
  protected onClick({ offsetX, offsetY }: MouseEvent): void {
    const block = this.blockAt(offsetX, offsetY);
    if (!block) return;
    if (block.to - block.from > 1) this.moveTo(this.viewOf(block.from, block.to));
    else void this.source.vertex(this.nesting.order[block.from]).then((vertex) => this.source.click(vertex));
  }

  private viewOf(from: number, to: number): ZoomTransform {
    const total = this.nesting.order.length;
    const scale = Math.min(total / (to - from), this.zoom.scaleExtent()[1]);
    const left = this.unzoomedX(Math.min(from, total - total / scale));
    return zoomIdentity.translate(LEFT, 0).scale(scale).translate(-left, 0);
  }

  private get rowWidth(): number {
    return this.width - LEFT - RIGHT;
  }

  private get rowHeight(): number {
    return (this.height - TOP - BOTTOM) / this.nesting.starts.length;
  }

  private unzoomedX(position: number): number {
    return LEFT + (position / this.nesting.order.length) * this.rowWidth;
  }

  /** Held within the rows. */
  private xOf(position: number): number {
    return Math.max(LEFT, Math.min(this.width - RIGHT, this.transform.applyX(this.unzoomedX(position))));
  }

  private positionAt(x: number): number {
    return ((this.transform.invertX(x) - LEFT) / this.rowWidth) * this.nesting.order.length;
  }

  private blockAt(x: number, y: number): Block | undefined {
    const [level, position] = [Math.floor((y - TOP) / this.rowHeight), this.positionAt(x)];
    return this.blocks.find((block) => block.level === level && block.from <= position && position < block.to);
  }

  private drawBlock(block: Block): void {
    const { context, rowHeight } = this;
    const colours = palette();
    const [x, y] = [this.xOf(block.from), TOP + block.level * rowHeight];
    const width = Math.max(1, this.xOf(block.to) - x - 1);
    const chosen = block.level === this.look.k - 1;
    const isGroup = block.components === 1 && block.rank !== ALONE;
    const solid = chosen && isGroup;
    context.fillStyle = isGroup
      ? tint(colours, groupColours(colours)[shadeOf(block.rank)], solid ? 1 : 0.3)
      : tint(colours, colours.alone, chosen ? 0.6 : 0.3);
    context.beginPath();
    context.roundRect(x, y + 1, width, rowHeight - 2, 2);
    context.fill();

    if (width < 24) return;
    Object.assign(context, { font: font(12, solid ? 600 : 400), fillStyle: solid ? colours.paper : colours.ink });
    const goesOnLeft = this.positionAt(LEFT - 1) > block.from;
    const caption = this.captions(block)
      .map((text) => (goesOnLeft ? `← ${text}` : text))
      .find((text) => context.measureText(text).width <= width - 12);
    if (caption) context.fillText(caption, x + 7, y + rowHeight / 2 + 0.5);
  }

  /** Longest first. */
  private captions({ from, to, components }: Block): string[] {
    const size = to - from;
    if (size === 1) return [60, 18, 8].map((length) => shorten(this.nameOf(this.nesting.order[from]), length));
    const vertices = counted(size, "vertex");
    if (components === 1)
      return [`${vertices} (${shareText(size, this.nesting.order.length)})`, vertices, grouped(size)];
    if (components === size) return [`${vertices} in no group`, `${grouped(size)} single`];
    const small = counted(components, "small component");
    return [`${vertices} in ${small}`, small, `${grouped(components)} small`];
  }

  private nameOf(vertex: number): string {
    if (!this.names.has(vertex)) {
      this.names.set(vertex, "1 vertex");
      void this.source.vertex(vertex).then(({ name }) => {
        this.names.set(vertex, name);
        this.redraw();
      });
    }
    return this.names.get(vertex)!;
  }

  private markCutOff(): void {
    const { context } = this;
    const colours = palette();
    const { cutOff } = this.look;
    const y = this.height - BOTTOM + 2;
    let first: number | undefined;
    context.fillStyle = colours.cutOff;
    for (let x = LEFT; x < this.width - RIGHT; x++) {
      if (countBelow(cutOff, Math.floor(this.positionAt(x))) === countBelow(cutOff, this.positionAt(x + 1))) continue;
      context.fillRect(x - 1, y, 3, 6);
      first ??= x;
    }
    if (first === undefined) return;
    const text = `${grouped(cutOff.length)} cut off`;
    Object.assign(context, { font: font(11.5), fillStyle: colours.muted });
    context.fillText(text, Math.min(first - 1, this.width - RIGHT - context.measureText(text).width), y + 15);
  }
}

import { zoomIdentity, type ZoomTransform } from "d3-zoom";
import { enclose, extentOf, type Projection, type Bounds, type Point } from "../../geometry";
import { font } from "../../palette";
import type { Chart, Item, Scheme, Target, Viewport } from "../../protocol";
import { ring, stroke } from "../../shapes";
import { shorten } from "../../words";
import { oneAtATime } from "../latest";
import { palette } from "../scheme";
import type { RemoteMap } from "../session";
import { Picture } from "./picture";

const MARGIN = 30;
/** How near a vertex a click or a finger must land. */
const REACH = 14;
/** A flight stops closing in once a typical edge is this many pixels long. */
const CLOSE_EDGE_LENGTH = 55;
const CROWD_ZOOM = 4;

interface MapLook {
  /** A new answer needs a new image. */
  answer: object;
  scheme: Scheme;
  flights: number;
  picksEdges: boolean;
}

export interface MapEvents {
  click(item: Item): void;
  chooseSpot(spot: number[]): void;
  onThinned(isThinned: boolean): void;
  onError(error: unknown): void;
}

/** Shows the images that the worker paints. While the view moves, the last one is stretched to fit. */
export class MapPicture extends Picture<MapLook> {
  private look?: MapLook;
  /** What shows the whole map, before any zoom. */
  private base = { scale: 1, x: 0, y: 0 };
  private focus?: Bounds;
  private painted?: { image: ImageBitmap; view: Viewport; answer?: object };
  private pointer?: Point;
  private hovered: Target;

  constructor(
    host: HTMLElement,
    private readonly map: RemoteMap,
    private readonly chart: Chart,
    private readonly events: MapEvents,
  ) {
    super(host, "The network");
    this.canvas.addEventListener("mousemove", ({ offsetX: x, offsetY: y }) => this.point({ x, y }));
    this.canvas.addEventListener("mouseleave", () => this.point(undefined));
  }

  show(look: MapLook): void {
    const before = this.look;
    this.look = look;
    if (look.flights !== before?.flights) this.fly().catch(this.events.onError);
    if (look.answer !== before?.answer || look.scheme !== before.scheme) this.moved();
  }

  protected fit(): ZoomTransform {
    this.base = this.enclose(this.chart.bounds, MARGIN, 3 * CLOSE_EDGE_LENGTH);
    this.zoom.scaleExtent([0.5, Math.max(2000, (100 * extentOf(this.chart.bounds)) / this.chart.spacing)]);
    return this.framing();
  }

  protected override moved(): void {
    this.hovered = undefined;
    delete this.canvas.dataset.drawn;
    super.moved();
    if (this.width > 0) this.repaint();
  }

  protected draw(): void {
    if (!this.painted) return;
    const { image, view: then, answer } = this.painted;
    const now = this.view();
    const growth = now.scale / then.scale;
    const size = growth / then.pixelRatio;
    const [x, y] = [now.x - growth * then.x, now.y - growth * then.y];
    this.context.drawImage(image, x, y, size * image.width, size * image.height);
    if (growth === 1 && x === 0 && y === 0 && answer === this.look?.answer && then.scheme === now.scheme)
      this.canvas.dataset.drawn = "";
    this.drawHovered();
  }

  protected onClick({ offsetX: x, offsetY: y }: MouseEvent): void {
    const act = (target: Target): void => {
      if (!target) return;
      if ("item" in target) this.events.click(target.item);
      else if ("spot" in target) this.events.chooseSpot(target.spot);
      else this.zoomBy(CROWD_ZOOM, [x, y]);
    };
    this.pick({ x, y }).then(act, this.events.onError);
  }

  private view(): Viewport {
    const { transform, base, width, height } = this;
    const [x, y] = transform.apply([base.x, base.y]);
    return {
      x,
      y,
      scale: base.scale * transform.k,
      width,
      height,
      pixelRatio: devicePixelRatio,
      scheme: this.look!.scheme,
    };
  }

  private readonly repaint = oneAtATime(async () => {
    const [view, answer] = [this.view(), this.look?.answer];
    try {
      const { image, isThinned } = await this.map.paint(view);
      this.painted?.image.close();
      this.painted = { image, view, answer };
      this.redraw();
      this.events.onThinned(isThinned);
    } catch (error) {
      this.events.onError(error);
    }
  });

  /** The worker knows the last image, which may not have caught up with the view. */
  private async pick({ x, y }: Point): Promise<Target> {
    const now = this.view();
    const onMap = { x: (x - now.x) / now.scale, y: (y - now.y) / now.scale };
    return this.map.pick(onMap, REACH, this.look!.picksEdges);
  }

  private point(pointer: Point | undefined): void {
    this.pointer = pointer;
    this.hover();
  }

  private readonly hover = oneAtATime(async () => {
    const target = this.pointer && (await this.pick(this.pointer));
    this.hovered = "drawn" in this.canvas.dataset ? target : undefined;
    this.canvas.style.cursor = !target ? "" : "crowd" in target ? "zoom-in" : "pointer";
    this.redraw();
  });

  private drawHovered(): void {
    const { context, hovered, pointer } = this;
    if (!pointer || !hovered || !("item" in hovered)) return;
    const colours = palette();
    if ("point" in hovered) ring(context, hovered.point, 9, colours.ink, 2);
    else stroke(context, hovered.curve, colours.ink, 2.5);

    const { name, id } = hovered.item;
    const text = [shorten(name), id && shorten(id), "point" in hovered && hovered.hours].filter(Boolean).join(" · ");
    Object.assign(context, { font: font(12.5), textBaseline: "middle", fillStyle: colours.ink });
    const width = context.measureText(text).width + 14;
    const x = Math.max(2, Math.min(pointer.x - width / 2, this.width - width - 2));
    const y = pointer.y + (pointer.y < 44 ? 22 : -40);
    context.beginPath();
    context.roundRect(x, y, width, 23, 5);
    context.fill();
    Object.assign(context, { fillStyle: colours.paper }).fillText(text, x + 7, y + 12);
  }

  private async fly(): Promise<void> {
    this.focus = await this.map.focus();
    if (this.width > 0) this.moveTo(this.framing());
  }

  /** The view of what is chosen, with some of its surroundings. */
  private framing(): ZoomTransform {
    if (!this.focus) return zoomIdentity;
    const { x, y, scale } = this.enclose(this.focus, Math.min(this.width, this.height) / 5, CLOSE_EDGE_LENGTH);
    const k = scale / this.base.scale;
    return k < 1.2 ? zoomIdentity : zoomIdentity.translate(x - k * this.base.x, y - k * this.base.y).scale(k);
  }

  private enclose(bounds: Bounds, margin: number, maxEdgeLength: number): Projection {
    return enclose(bounds, { width: this.width, height: this.height }, margin, maxEdgeLength / this.chart.spacing);
  }
}

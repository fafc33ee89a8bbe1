import { select, type Selection } from "d3-selection";
import "d3-transition";
import { zoom, zoomIdentity, zoomTransform, type ZoomTransform } from "d3-zoom";

const PAN_STEP = 60;
export const ZOOM_STEP = 1.7;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A canvas that fills its host, and pans and zooms by mouse, touch and keyboard. */
export abstract class Picture<Look> {
  protected readonly canvas = document.createElement("canvas");
  /** In software, like the images that it shows, so that drawing one never waits for the graphics process. */
  protected readonly context = this.canvas.getContext("2d", { willReadFrequently: true })!;
  protected readonly zoom = zoom<HTMLCanvasElement, unknown>();
  protected width = 0;
  protected height = 0;
  private readonly selection: Selection<HTMLCanvasElement, unknown, null, undefined> = select(this.canvas);
  private readonly resizes = new ResizeObserver(([entry]) => this.resize(entry.contentRect));
  private frame = 0;

  constructor(host: HTMLElement, description: string) {
    this.canvas.tabIndex = 0;
    this.canvas.role = "img";
    this.canvas.ariaLabel = `${description}. Arrow keys move it, plus and minus zoom, and 0 shows all.`;
    this.canvas.addEventListener("keydown", (event) => this.onKey(event));
    this.canvas.addEventListener("click", (event) => this.onClick(event));
    // A click acts on what it hits, so two of them must not zoom as well.
    this.selection.call(this.zoom.clickDistance(4).on("zoom", () => this.moved())).on("dblclick.zoom", null);
    host.append(this.canvas);
    this.resizes.observe(host);
  }

  /** Called at each render of the page, and so before the first frame. */
  abstract show(look: Look): void;

  zoomBy(factor: number, centre?: [number, number]): void {
    this.zoom.scaleBy(this.gliding(200), factor, centre);
  }

  showAll(): void {
    this.moveTo(zoomIdentity);
  }

  destroy(): void {
    this.resizes.disconnect();
    this.selection.interrupt().remove();
    cancelAnimationFrame(this.frame);
  }

  protected abstract draw(): void;
  protected abstract onClick(event: MouseEvent): void;
  /** Adapts to the new width and height, and returns the view to start from. */
  protected abstract fit(): ZoomTransform;

  protected get transform(): ZoomTransform {
    return zoomTransform(this.canvas);
  }

  protected moveTo(transform: ZoomTransform): void {
    this.zoom.transform(this.gliding(600), transform);
  }

  protected moved(): void {
    this.redraw();
  }

  protected redraw(): void {
    if (this.width === 0) return;
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      this.context.clearRect(0, 0, this.width, this.height);
      this.draw();
    });
  }

  private gliding(duration: number): ReturnType<typeof this.selection.transition> | typeof this.selection {
    const still = matchMedia("(prefers-reduced-motion: reduce)").matches;
    return still ? this.selection : this.selection.transition().duration(duration);
  }

  private resize({ width, height }: DOMRectReadOnly): void {
    if (width === 0 || height === 0) return;
    // Whole pixels of the screen, or the browser would stretch the canvas and blur it.
    this.canvas.width = Math.max(1, Math.floor(width * devicePixelRatio));
    this.canvas.height = Math.max(1, Math.floor(height * devicePixelRatio));
    [this.width, this.height] = [this.canvas.width / devicePixelRatio, this.canvas.height / devicePixelRatio];
    Object.assign(this.canvas.style, { width: `${this.width}px`, height: `${this.height}px` });
    this.context.scale(devicePixelRatio, devicePixelRatio);
    this.zoom.transform(this.selection, this.fit());
  }

  private onKey(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    const step = PAN_STEP / this.transform.k;
    if (arrow) this.zoom.translateBy(this.selection, arrow[0] * step, arrow[1] * step);
    else if (event.key === "+" || event.key === "=") this.zoomBy(ZOOM_STEP);
    else if (event.key === "-") this.zoomBy(1 / ZOOM_STEP);
    else if (event.key === "0") this.showAll();
    else return;
    event.preventDefault();
  }
}

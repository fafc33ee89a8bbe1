import { html, type TemplateResult } from "lit-html";
import { AsyncDirective, directive } from "lit-html/async-directive.js";
import { ZOOM_STEP, type Picture } from "../pictures/picture";

interface Content<Look> {
  /** What is pictured. A new subject gets a new picture. */
  subject: object;
  look: Look;
  create(host: HTMLElement): Picture<Look>;
}

/** Keeps a picture alive from one render to the next, with its zoom buttons. */
class PictureFrame extends AsyncDirective {
  private readonly host = Object.assign(document.createElement("div"), { className: "picture" });
  private picture?: Picture<unknown>;
  private subject?: object;

  render({ subject, look, create }: Content<unknown>): TemplateResult {
    if (subject !== this.subject) this.disconnected();
    this.subject = subject;
    this.picture ??= create(this.host);
    this.picture.show(look);
    return html`${this.host}
      <div class="zoom">
        <button aria-label="Zoom in" title="Zoom in" @click=${() => this.picture?.zoomBy(ZOOM_STEP)}>+</button>
        <button aria-label="Zoom out" title="Zoom out" @click=${() => this.picture?.zoomBy(1 / ZOOM_STEP)}>−</button>
        <button aria-label="Show all" title="Show all" @click=${() => this.picture?.showAll()}>
          <svg viewBox="0 0 14 14" aria-hidden="true"><path d="M1 5V1h4M9 1h4v4M13 9v4H9M5 13H1V9" /></svg>
        </button>
      </div>`;
  }

  protected override disconnected(): void {
    this.picture?.destroy();
    this.picture = undefined;
  }
}

export const frame: <Look>(content: Content<Look>) => unknown = directive(PictureFrame);

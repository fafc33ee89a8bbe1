import { html, nothing, type TemplateResult } from "lit-html";
import { AsyncDirective, directive } from "lit-html/async-directive.js";
import { live } from "lit-html/directives/live.js";
import type { Item } from "../../protocol";
import { shorten } from "../../words";

interface SearchField {
  label: string;
  chosen?: Item;
  find(text: string): Promise<Item[]>;
  choose(item: Item | undefined): void;
}

/** A combobox over vertices or edges, which are searched in the worker. */
class SearchBox extends AsyncDirective {
  private field!: SearchField;
  /** What is being typed, in place of the chosen vertex's name. */
  private typed?: string;
  private matches?: Item[];
  private active = 0;
  /** Whether an arrow key has been pressed since the last letter. */
  private steered = false;
  private searching?: Promise<void>;

  render(field: SearchField): TemplateResult {
    this.field = field;
    const { matches, active } = this;
    const list = `matches-${field.label.replaceAll(" ", "-")}`;
    return html`<div class="search">
      <input
        role="combobox"
        aria-label=${field.label}
        aria-autocomplete="list"
        aria-controls=${list}
        aria-expanded=${matches !== undefined}
        aria-activedescendant=${matches?.length ? `${list}-${active}` : nothing}
        placeholder=${field.label}
        autocomplete="off"
        spellcheck="false"
        .value=${live(this.typed ?? field.chosen?.name ?? "")}
        @input=${(event: Event) => this.onInput(event.target as HTMLInputElement)}
        @keydown=${(event: KeyboardEvent) => this.onKey(event)}
        @blur=${() => queueMicrotask(() => this.close())}
      />
      <ul id=${list} role="listbox" ?hidden=${!matches} @mousedown=${(event: Event) => event.preventDefault()}>
        ${matches?.map(
          (item, i) =>
            html`<li id="${list}-${i}" role="option" aria-selected=${i === active} @click=${() => this.pick(item)}>
              <span>${item.kind === "edge" ? item.name : shorten(item.name)}</span>
              <small>${shorten(item.id ?? "")}</small>
            </li>`,
        )}
        ${matches?.length === 0 ? html`<li class="note">Nothing has that name</li>` : nothing}
      </ul>
    </div>`;
  }

  private onInput(box: HTMLInputElement): void {
    const text = box.value;
    // Its scroll margin makes room for the matches.
    box.scrollIntoView({ block: "nearest" });
    if (text === "") return this.pick(undefined);
    this.typed = text;
    this.steered = false;
    this.searching ??= this.catchUp().finally(() => (this.searching = undefined));
  }

  /** One search at a time, so that quick typing in a huge graph builds no queue. */
  private async catchUp(): Promise<void> {
    for (let searched; this.typed !== undefined && this.typed !== searched;) {
      searched = this.typed;
      const matches = await this.field.find(searched);
      if (this.typed === undefined) return;
      [this.matches, this.active] = [matches, 0];
      this.refresh();
    }
  }

  private async onKey(event: KeyboardEvent): Promise<void> {
    if (this.typed === undefined || !["ArrowDown", "ArrowUp", "Enter", "Escape"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Escape") return this.close();
    this.steered ||= event.key !== "Enter";
    const { typed, searching } = this;
    if (event.key === "Enter" && searching && !this.steered) {
      // Typed ahead of the list. The choice stands even if the user has moved on by the time it is known.
      const [best] = await this.field.find(typed);
      if (best) this.pick(best);
      return;
    }
    await searching;
    if (!this.matches?.length) return;
    if (event.key === "Enter") return this.pick(this.matches[this.active]);
    this.active = (this.active + (event.key === "ArrowUp" ? this.matches.length - 1 : 1)) % this.matches.length;
    this.refresh();
  }

  private pick(item: Item | undefined): void {
    this.close();
    this.field.choose(item);
  }

  private close(): void {
    this.typed = this.matches = undefined;
    this.refresh();
  }

  private refresh(): void {
    if (this.isConnected) this.setValue(this.render(this.field));
  }
}

export const search = directive(SearchBox);

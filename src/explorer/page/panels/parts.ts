// Small pieces that several panels use.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { styleMap } from "lit-html/directives/style-map.js";
import { terminalText } from "../../../escape";
import { asFlag, type Wording } from "../../../wording";
import type { FileSummary, Item } from "../../protocol";
import { inline } from "../../words";

/** One of a group of choices. Underneath it is a radio button, so the group is one tab stop and takes arrow keys. */
export function choice(group: string, chosen: boolean, choose: () => void, content: unknown): TemplateResult {
  return html`<label class="choice">
    <input class="unseen" type="radio" name=${group} .checked=${live(chosen)} @change=${choose} />
    ${content}
  </label>`;
}

/** A row of choices, each a value with its text. */
export function switcher<Value>(
  style: "tabs" | "segments",
  label: string,
  options: [Value, string][],
  current: Value | undefined,
  choose: (value: Value) => void,
): TemplateResult {
  return html`<div class=${style} role="radiogroup" aria-label=${label}>
    ${options.map(([value, text]) => choice(label, value === current, () => choose(value), text))}
  </div>`;
}

export function checkbox(text: string, checked: boolean, set: (checked: boolean) => void): TemplateResult {
  return html`<label class="checkbox">
    <input type="checkbox" .checked=${live(checked)} @change=${() => set(!checked)} /> ${text}
  </label>`;
}

export function link(text: string, act: () => unknown): TemplateResult {
  return html`<button class="link" @click=${act}>${text}</button>`;
}

/** A message, with the options that it names set off as flags. */
export function message(wording: Wording): unknown {
  return [wording]
    .flat()
    .map((part) => (typeof part === "string" ? part : html`<code>${terminalText(asFlag(part))}</code>`));
}

/** A list of messages, without those that are absent. */
export function messages(lines: (Wording | false | undefined)[]): TemplateResult {
  return html`<ul>
    ${lines.map((line) => (line ? html`<li>${message(line)}</li>` : nothing))}
  </ul>`;
}

/** Goes with every answer that takes one-way links both ways. */
export function directionNote({ directionCaveat }: FileSummary): unknown {
  return directionCaveat ? html`<p class="note direction">${directionCaveat}</p>` : nothing;
}

/** A mark of the map, for a legend. */
export function swatch(shape: "dot" | "line" | "square", background: string): TemplateResult {
  return html`<i class=${shape} style=${styleMap({ background })}></i>`;
}

/** A small bar beside a figure, which says the same in words. */
export function bar(part: number, whole: number): TemplateResult {
  return html`<span class="share"><span style="width: ${whole && (100 * part) / whole}%"></span></span>`;
}

/** A vertex by its name, or an edge by its ends and its id, which tells parallel ones apart. */
export function named({ kind, name, id }: Item): TemplateResult {
  return kind === "vertex"
    ? html`<span class="item">${inline(name)}</span>`
    : html`<span class="item">${name} ${id ? html`<small>${inline(id)}</small>` : nothing}</span>`;
}

/** Items that can each be taken off their list. */
export function removable(label: string, items: Item[], remove: (item: Item) => void): unknown {
  if (items.length === 0) return nothing;
  return html`<ul class="removable" aria-label=${label}>
    ${items.map(
      (item) =>
        html`<li>${named(item)}<button aria-label="Remove ${item.name}" @click=${() => remove(item)}>×</button></li>`,
    )}
  </ul>`;
}

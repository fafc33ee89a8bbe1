// The reading options as texts, for the form and for the address.
import { formats, type Attachment } from "../../io/types";
import type { Setting } from "../../wording";
import type { ReadingOptions } from "../protocol";

export interface OptionField {
  option: keyof ReadingOptions;
  label: string;
  /** By default a field takes one text. */
  takes?: "lines" | "file" | "files" | [value: string | boolean, text: string][];
}

export const FIELDS: OptionField[] = [
  { option: "format", label: "Format", takes: formats.map((format) => [format, format]) },
  { option: "encoding", label: "Encoding" },
  { option: "source", label: "Source column" },
  { option: "target", label: "Target column" },
  { option: "delimiter", label: "Delimiter" },
  {
    option: "header",
    label: "Header",
    takes: [
      [true, "first row is a header"],
      [false, "no header"],
    ],
  },
  {
    option: "parallel",
    label: "Parallel links",
    takes: [
      ["keep", "keep every one"],
      ["merge", "merge into one"],
      ["pair", "pair both directions"],
    ],
  },
  { option: "allRows", label: "Out of service", takes: [[true, "keep those links too"]] },
  { option: "sheet", label: "Sheet" },
  { option: "id", label: "Id column" },
  { option: "count", label: "Circuits column" },
  { option: "where", label: "Conditions", takes: "lines" },
  { option: "edge", label: "Links out", takes: "lines" },
  { option: "vertex", label: "Vertices out", takes: "lines" },
  { option: "supply", label: "Supply" },
  { option: "weight", label: "Weight column" },
  { option: "unit", label: "Unit of the weights" },
  { option: "nodes", label: "Table of vertices", takes: "file" },
  { option: "add", label: "More links", takes: "files" },
];

export function attachmentsIn(value: unknown): Attachment[] {
  return [value ?? []].flat() as Attachment[];
}

/** The options that are set, other than files. One that takes lines has a setting for each. */
export function settingsOf(options: ReadingOptions): Setting[] {
  return FIELDS.filter(({ takes }) => takes !== "file" && takes !== "files").flatMap(({ option }) =>
    [options[option] ?? []].flat().map((value) => ({ option, value: value as Setting["value"] })),
  );
}

/** `before` has the files that a form may ask to keep. */
export function optionsFrom(form: FormData | URLSearchParams, before: ReadingOptions = {}): ReadingOptions {
  const valueOf = ({ option, takes }: OptionField): unknown => {
    if (takes === "file" || takes === "files") {
      const kept = attachmentsIn(form.has(`keep-${option}`) ? before[option] : undefined);
      const chosen = form.getAll(option).filter((file): file is File => file instanceof File && file.name !== "");
      const all = [
        ...kept.filter(({ fileName }) => !chosen.some(({ name }) => name === fileName)),
        ...chosen.map((input) => ({ input, fileName: input.name })),
      ];
      return takes === "file" || all.length === 0 ? all.at(-1) : all;
    }
    const text = form.getAll(option).join("\n");
    if (!text) return undefined;
    if (takes === "lines") return text.split(/\r?\n/).filter((line) => line.trim() !== "");
    return takes ? takes.find(([value]) => String(value) === text)?.[0] : text;
  };
  const entries = FIELDS.map((field) => [field.option, valueOf(field)]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

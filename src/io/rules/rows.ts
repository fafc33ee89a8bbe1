import { isMissing } from "../../network/values";
import type { Column } from "../store/column";
import type { EdgeOrigin } from "../types";
import { idColumn } from "./ids";
import type { ParsedFile } from "./parsed-file";

/** One file's stretch of the rows. */
export interface FileRows {
  file: ParsedFile;
  firstRow: number;
  ids?: Column;
  /** What tells its rows from those of other files. */
  name: string;
}

/** The links that all the files list, numbered through one file after another. */
export class ListedRows {
  readonly parts: FileRows[] = [];
  readonly count: number = 0;

  constructor(files: ParsedFile[]) {
    for (const [at, file] of files.entries()) {
      const name = file.options.fileName ?? `file ${at + 1}`;
      this.parts.push({ file, firstRow: this.count, ids: idColumn(file), name });
      this.count += file.rowCount;
    }
  }

  partOf(row: number): FileRows {
    return this.parts.find(({ file, firstRow }) => row < firstRow + file.rowCount)!;
  }

  /** The number that a row has as a link of its own file. */
  linkOf(row: number, { file, firstRow } = this.partOf(row)): number {
    return row - firstRow + file.firstLink;
  }

  rowOf({ file, firstRow }: FileRows, link: number): number {
    return link - file.firstLink + firstRow;
  }

  originOf(row: number): EdgeOrigin {
    const part = this.partOf(row);
    const link = this.linkOf(row, part);
    const id = part.ids?.get(link);
    const origin = { ...(isMissing(id) ? {} : { id }), line: part.file.list.lines.lineOf(link) };
    return part === this.parts[0] ? origin : { ...origin, file: part.name };
  }
}

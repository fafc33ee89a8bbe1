/** All that depends on a file's further columns. It loads on demand, since a bare list of links has none. */
import { doubtColumns } from "./column-doubts";
import type { ParsedFile } from "./parsed-file";
import type { RepeatJudge } from "./repeat-doubts";
import { repeatsByColumn } from "./repeats-by-column";
import { RowRules } from "./row-rules";

export function judgeColumns(file: ParsedFile): { times?: Uint32Array; judgeRepeats: RepeatJudge } {
  const rules = new RowRules(file);
  const times = rules.times(file.firstLink, file.rowCount);
  rules.finish();
  doubtColumns(file, times);
  return { times, judgeRepeats: (...found) => repeatsByColumn(file, ...found) };
}

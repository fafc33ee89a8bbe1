import { int, Ints } from "platform";

/** From the items of each row to the rows of each item, ascending. `itemStart` must be all zero. */
export function transpose(rowStart: Ints, items: Ints, rowCount: int, itemStart: Ints, rows: Ints): void {
  for (let entry = 0; entry < rows.length; entry++) itemStart[items[entry]]++;
  for (let item = 1; item < itemStart.length; item++) itemStart[item] += itemStart[item - 1];
  for (let row = rowCount - 1; row >= 0; row--) {
    for (let entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++)
      rows[--itemStart[items[entry]]] = row;
  }
}

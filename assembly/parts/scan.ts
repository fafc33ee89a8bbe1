/** Tables: from the bytes of their lines to vertex numbers and codes of attributes. It keeps no state of its own. */
export { findCells } from "platform";
export { lookUpCells, packCells } from "../scan/columns";
export { addNames, copyIntegers, doubleSlots, listEnds } from "../scan/interner";
export { cutRows, tidyAscii } from "../scan/rows";

export { Interner as NameTable } from "./interner";

import { StringArena } from "./string-arena";

export class Batch {
  readonly bytes = new StringArena();
}

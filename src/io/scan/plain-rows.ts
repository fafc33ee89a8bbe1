export class PlainRows {
  constructor(..._: unknown[]) {}

  read(at: number): number {
    return at;
  }
}

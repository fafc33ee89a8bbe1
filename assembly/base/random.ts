import { int } from "platform";

/** Chris Doty-Humphrey's generator sfc32. It is not linear over xor, which the hashes rely on. */
export class Random {
  private a: int = 0;
  private b: int;
  private c: int;
  private counter: int = 1;

  constructor(seedLow: int, seedHigh: int) {
    this.b = seedLow;
    this.c = seedHigh;
    for (let warmUp = 0; warmUp < 15; warmUp++) this.next();
  }

  next(): int {
    const result = (this.a + this.b + this.counter) | 0;
    this.counter = (this.counter + 1) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + result) | 0;
    return result;
  }
}

const NAMED = new Map(
  "amp& lt< gt> quot\" apos' AEligÆ aeligæ ETHÐ ethð OslashØ oslashø THORNÞ thornþ szligß times× divide÷"
    .split(" ")
    .map((entry) => [entry.slice(0, -1), entry.slice(-1)]),
);

/** HTML names the other letters of Latin-1 after their accents, which are these steps past U+0300. */
const ACCENTS = new Map(Object.entries({ grave: 0, acute: 1, circ: 2, tilde: 3, uml: 8, ring: 10, cedil: 39 }));

/** Expands the entities by which GML writes quotes and accents. One that is not known stays as written. */
export function expandEntities(text: string): string {
  return text.replace(/&(?:#(\d{1,7}|x[\da-f]{1,6})|(\w+));/gi, (entity, number, name = "") => {
    const accent = ACCENTS.get(name.slice(1));
    if (accent !== undefined) return (name[0] + String.fromCharCode(0x300 + accent)).normalize();
    const code = Number(`0${number}`);
    return code <= 0x10ffff ? String.fromCodePoint(code) : (NAMED.get(name) ?? entity);
  });
}

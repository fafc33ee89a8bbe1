/** Hands the user a file that is named after theirs. */
export function save(content: Blob, fileName: string, ending: string): void {
  const href = URL.createObjectURL(content);
  const download = `${fileName.replace(/(\.\w+)?(\.gz)?$/, "")}-${ending}`;
  Object.assign(document.createElement("a"), { href, download }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

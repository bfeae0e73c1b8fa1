/** Long enough for the browser to have begun reading the blob. */
const KEEP_ADDRESS_MS = 60_000;

export function download(name: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.download = name;
  // With a text type, browsers would add ".txt" to names that they do not know.
  link.href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

/**
 * Not through a Blob, which WebKit cannot read in the single file's worker.
 * @param {import("./downloads.js").Bytes | undefined} content
 */
export async function gunzipped(content) {
  const stream = new Response(content ?? "").body?.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

/** Telling the site's own pages from any other answer, by the mark that _site/offline.py writes. */

/**
 * Reads no more than it must, as a foreign page may never end, and leaves the response unread.
 * @param {Response} response
 * @param {string} page its path in the site
 */
export async function isOwnPage(response, page) {
  const mark = `<!-- rectdual ${page} -->`;
  const reader = response.clone().body?.pipeThrough(new TextDecoderStream()).getReader();
  let text = "";
  while (reader && text.length < mark.length) {
    const { done, value } = await reader.read();
    if (done) break;
    text += value;
  }
  reader?.cancel().catch(() => {});
  return text.startsWith(mark);
}

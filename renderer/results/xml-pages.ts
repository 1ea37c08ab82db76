export const PAGE_BYTES = 1_000_000;
/** How far past its nominal end a page may run in order to end with an element. */
export const OVERLAP_BYTES = 4096;

const [GREATER, LESS, SLASH] = [0x3e, 0x3c, 0x2f];

/** The first opening tag at or after `from` that follows a tag or a line end; failing that, the first whole character. */
function breakAfter(bytes: Uint8Array, from: number): number {
  const end = Math.min(from + OVERLAP_BYTES, bytes.length);
  for (let at = from + 1; at < end - 1; at++) {
    if (bytes[at] === LESS && bytes[at + 1] !== SLASH && (bytes[at - 1] === GREATER || bytes[at - 1] === 0x0a))
      return at;
  }
  let at = from;
  while (at < end && ((bytes[at] ?? 0) & 0xc0) === 0x80) at++;
  return at;
}

/** `bytes` start at the page's nominal offset and include the overlap. Pages join up with nothing lost or repeated. */
export function pageText(bytes: Uint8Array, page: number): string {
  const end = bytes.length > PAGE_BYTES ? breakAfter(bytes, PAGE_BYTES) : bytes.length;
  return new TextDecoder().decode(bytes.subarray(page === 0 ? 0 : breakAfter(bytes, 0), end));
}

/** IMS Connect sends the reply as one line. Only line breaks between tags are added. */
export function withLineBreaks(xml: string): string {
  return xml.replace(/\r\n/g, '\n').replace(/(?<=>)(?=<(?!\/)|<\/(?:imsout|ctl|cmd\w*|msgdata|mbr)>)/g, '\n');
}

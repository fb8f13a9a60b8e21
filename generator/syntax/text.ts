/** Decodes UTF-8, or UTF-16 with or without a byte-order mark, and ends every line with \n. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const encoding = isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
}

/** Replaces what is pasted from a paper, such as a Unicode minus, by what one would type. */
export function plainNotation(text: string): string {
  return text.replace(/[\u2010-\u2015\u2212]/g, "-");
}

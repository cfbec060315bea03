// Numbers as people type them.

/**
 * A decimal, with a point or a comma, or a fraction. Otherwise NaN.
 * @param {string} text
 */
export function readNumber(text) {
  const plain = text.normalize("NFKC").replace("−", "-").replaceAll(",", ".");
  const parts = plain.split(/[/⁄]/).map((part) => (part.trim() ? Number(part) : Number.NaN));
  return parts.length > 2 ? Number.NaN : parts[0] / (parts[1] ?? 1);
}

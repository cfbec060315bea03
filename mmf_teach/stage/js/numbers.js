// Numbers as people type them. Tests hold this and typed_numbers.py to one table of cases.

const DECIMAL = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?`;
const QUOTIENT = new RegExp(String.raw`^\s*(${DECIMAL})\s*(?:[/⁄]\s*(${DECIMAL})\s*)?$`, "i");
const RAISED_AFTER_DIGIT = /\p{Nd}[¼-¾⅐-⅞²³¹⁰-⁹]/u; // 4½ would become 41/2, and 4² 42

/**
 * A decimal, with a point or a comma, or a fraction. Otherwise NaN.
 * @param {string} text
 */
export function readNumber(text) {
  const plain = text.normalize("NFKC").replaceAll("−", "-").replaceAll(",", ".");
  const found = plain.replace(/(\d)_(?=\d)/g, "$1").match(QUOTIENT);
  if (!found || RAISED_AFTER_DIGIT.test(text)) return Number.NaN;
  const value = Number(found[1]) / Number(found[2] ?? 1);
  return Number.isFinite(value) ? value : Number.NaN;
}

/**
 * How far a typed number may be from the one that was meant. 0.5 is exact, and 0.33 is not.
 * @param {number} value
 */
export function leeway(value) {
  const [mantissa, exponent] = value.toExponential().split("e");
  const digits = mantissa.replace(/\D/g, "").length;
  const decimals = digits - 1 - Number(exponent);
  return Math.min(decimals, digits) >= 2 ? 10 ** -decimals / 2 : 0;
}

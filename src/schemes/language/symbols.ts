/** The spellings that Unicode and TeX have for the same few things. */

const GREEK_NAMES =
  "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau phi chi psi omega " +
  "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";
const GREEK_LETTERS = "αβγδεζηθικλμνξπρστφχψωΓΔΘΛΞΠΣΦΨΩ";

export const GREEK: ReadonlySet<string> = new Set(GREEK_NAMES.split(" "));
const BY_LETTER = new Map([...GREEK].map((name, index) => [GREEK_LETTERS[index], name]));

/** "alpha" for α, 𝛼 or \alpha, and "phi" for ϕ or \varphi. */
export function greekName(text: string): string | undefined {
  const command = text.replace(/^\\(?:var)?/, "");
  return text !== command && GREEK.has(command) ? command : BY_LETTER.get(text.normalize("NFKC"));
}

export const MINUS: string = "\\-−–—‐‑‒－";

/** Sub- and superscripts, fractions and dashes as ASCII, without spaces. */
export function plain(text: string): string {
  return text
    .normalize("NFKC")
    .replace(new RegExp(`[${MINUS}]`, "g"), "-")
    .replaceAll("⁄", "/")
    .replace(/\\[dt]?frac\s*\{?(\d+?)\}?\s*\{?(\d+)\}?/g, "$1/$2")
    .replace(/\s|\\[,;!: ]/g, "");
}

/** Equal in length to `text`, so that places hold: the italic letters of word processors become plain ones. */
export function upright(text: string): string {
  // Such a letter takes two UTF-16 units, so an invisible filler follows the plain one.
  return text.replace(/[\u{1D400}-\u{1D7CB}ℎ]/gu, (letter) =>
    letter.normalize("NFKC").padEnd(letter.length, "\u200b"),
  );
}

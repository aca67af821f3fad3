/** Groups tokens into statements: it joins broken lines, parts those with commas and drops equation numbers. */
import { AmbiguityError, reading, replacement, type Finding } from "./finding.ts";
import { tokenize, type Token } from "./tokenize.ts";

const isSymbol = (token: Token | undefined, among: string): boolean =>
  token?.kind === "symbol" && among.includes(token.text);
const hasEquals = (line: Token[]): boolean => line.some((token) => isSymbol(token, "="));
const awaitsOperand = (token: Token | undefined): boolean => isSymbol(token, "+-*/^=([{:frac");

/** What looked like an equation number but stands within a formula is a bracket after all. */
function unpacked({ place }: Token): Token[] {
  const inner = tokenize(place.text.slice(place.start + 1, place.end - 1)).slice(0, -1);
  const bracket = (text: string): Token => ({ kind: "symbol", text, place });
  return [bracket("("), ...inner.map((token) => ({ ...token, place })), bracket(")")];
}

function withoutLabels(line: Token[], readings: Finding[]): Token[] {
  return line.flatMap((token, index) => {
    if (token.kind !== "label") return token;
    const before: Token | undefined = line[index - 1];
    const last = line.slice(index + 1, index + 3).every(({ kind }) => kind === "comma");
    if (last && !awaitsOperand(before)) {
      if (before && before.kind !== "comma") {
        const fixes = [
          replacement(token.place, "", "Remove it"),
          replacement(token.place, `* ${token.text}`),
        ];
        readings.push(reading(`${token.text} is read as an equation number.`, token.place, fixes));
      }
      return [];
    }
    if (before) return unpacked(token);
    const error = new AmbiguityError("This may be an equation number or a factor.", token.place, [
      token.text.slice(1, -1),
    ]);
    error.fixes.unshift(replacement(token.place, "", "Remove it"));
    throw error;
  });
}

function continues(before: Token[], line: Token[]): boolean {
  if (before.at(-1)?.kind === "comma" || before[0].text === "order" || before[0].kind === "second")
    return false;
  if (hasEquals(line) && hasEquals(before)) return false;
  return awaitsOperand(before.at(-1)) || isSymbol(line[0], "+-=*)]}");
}

/** Each statement closes with an "end" token. Readings that were not plain are added to `readings`. */
export function statementsOf(text: string, readings: Finding[]): Token[][] {
  const lines: Token[][] = [];
  let current: Token[] = [];
  for (const token of tokenize(text)) {
    if (token.kind !== "end") {
      current.push(token);
      continue;
    }
    const line = withoutLabels(current, readings);
    const before = lines.at(-1);
    if (before && continues(before, line)) before.push(...line);
    else if (line.length > 0) lines.push(line);
    current = [];
  }
  const statements = lines.flatMap((line) => {
    const parts: Token[][] = [[]];
    for (const token of line) {
      if (token.kind === "comma") parts.push([]);
      else parts[parts.length - 1].push(token);
    }
    return parts.filter((part) => part.length > 0);
  });
  return statements.map((tokens) => [
    ...tokens,
    { kind: "end", text: "", place: tokens[tokens.length - 1].place },
  ]);
}

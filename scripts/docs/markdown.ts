/** Writing Markdown. Tables are not padded, so that a changed row is a changed line. */
export function code(text: string): string {
  const line = text.replace(/\s*\n\s*/g, "; ");
  return line.includes("`") ? `\`\` ${line} \`\`` : `\`${line}\``;
}

export function codes(texts: readonly (string | number)[]): string {
  return texts.map((text) => code(String(text))).join(", ");
}

/** Plain text, which Markdown must leave as it is. */
export function prose(text: string): string {
  return text.replace(/[\\*_<[`$]/g, "\\$&").replace(/\s*\n\s*/g, " ");
}

/** Text in the notation of labels, whose formulas Markdown's TeX can set. */
export function notation(text: string): string {
  return text
    .split(/(\$[^$]*\$)/)
    .map((part, at) => (at % 2 ? part : prose(part)))
    .join("");
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  if (rows.length === 0) return "";
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [headings, headings.map(() => "---"), ...rows].map(line).join("\n");
}

export function page(title: string, ...blocks: string[]): string {
  const notice = "_Made from the declarations by `npm run docs`. Do not edit._ [The manual](../README.md)";
  return `${[`# ${title}`, notice, ...blocks.filter(Boolean)].join("\n\n")}\n`;
}

/** The lint rule that holds the direction of imports in src. */
import { dirname, join, relative, resolve, sep } from "node:path";
import { root } from "./project.mjs";

/** A part of src imports only from itself and from those after it. */
const LAYERS = [
  "ui",
  "cli",
  "index",
  "reproductions",
  "notebook",
  "problems",
  "analysis",
  "time",
  "schemes",
  "numerics",
  "figures",
  "input",
  "references",
];

const PAGE_PACKAGES = /^(?:react|react-dom|zustand|lucide-react|plotly\.js|monaco-editor)(?:\/|$)/;

/**
 * The first part of a path below src, or ".." for a path outside it.
 * @param {string} path
 * @returns {string}
 */
function layerOf(path) {
  return relative(join(root, "src"), path)
    .split(sep)[0]
    .replace(/(?:\.test)?\.ts$/, "");
}

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {string | undefined}
 */
function objection(file, specifier) {
  const from = layerOf(file);
  if (!LAYERS.includes(from)) return `Give src/${from} a place in the list of layers.`;
  if (from === "ui") return undefined;
  if (PAGE_PACKAGES.test(specifier)) return `Only ui may import ${specifier}.`;
  if (!specifier.startsWith(".")) return undefined;
  const to = layerOf(resolve(dirname(file), specifier));
  if (to === ".." || LAYERS.indexOf(to) >= LAYERS.indexOf(from)) return undefined;
  return `${from} may not import from ${to}. The order is ${LAYERS.join(" > ")}.`;
}

/** @type {import("eslint").Rule.RuleModule} */
export const layers = {
  meta: { type: "problem", schema: [] },
  create(context) {
    /** @param {{ source?: import("estree").Expression | null }} node */
    const check = ({ source }) => {
      if (!source) return;
      const specifier =
        source.type === "TemplateLiteral" ? source.quasis[0].value.raw : "value" in source && source.value;
      const message = typeof specifier === "string" && objection(context.filename, specifier);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    };
  },
};

/**
 * Mends `npm install --global git+URL`. npm prepares its temporary clone with an inner install that inherits
 * `--global`, and so leaves a link to that clone where the package belongs. It would then unpack the package
 * through the link and delete it with the clone.
 */
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "./project.mjs";

/** @returns {void} */
export function dropLinkToTemporaryClone() {
  const prefix = process.env.npm_config_global_prefix;
  if (!prefix || !basename(root).startsWith("git-clone")) return;
  const target = join(prefix, process.platform === "win32" ? "" : "lib", "node_modules", "stencilscope");
  if (!existsSync(target) || !lstatSync(target).isSymbolicLink() || realpathSync(target) !== root) return;
  unlinkSync(target);
  mkdirSync(target);
}

/** Runs the manual's command lines in this process, on small files of the names that they use. */
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import manifest from "../../package.json" with { type: "json" };
import { runCommand } from "../../src/cli/program.ts";
import { EXIT, Interruption } from "../../src/cli/terminal.ts";

const cavity = { kind: "run", problem: "cavity-2d", params: { reynolds: 10, nodes: 17 } };

const FILES: Readonly<Record<string, string>> = {
  "notebook.json": JSON.stringify({ cells: [{ kind: "wavenumber" }] }),
  "cavity.json": JSON.stringify({ cells: [cavity] }),
  "probe.csv": ["x,u", ...Array.from({ length: 20 }, (_, j) => `${j},${j * j}`)].join("\n"),
};

const FOLDER_FLAGS = ["--out", "--checkpoint"];

/** Returns what it prints. `reproduce` is stopped once it has found its checks and begun on them. */
async function stencilscope(args: string[], input: string = ""): Promise<string> {
  let printed = "";
  let notes = "";
  const terminal = {
    print: async (text: string): Promise<void> => void (printed += text),
    note: (line: string): void => void (notes += `${line}\n`),
    progress: (): void => {
      if (args[0] === "reproduce") throw new Interruption("SIGINT");
    },
    input: () => Readable.from([Buffer.from(input)]),
  };
  const status = await runCommand(args, terminal, "");
  assert(status === EXIT.ok || status === EXIT.SIGINT, `stencilscope ${args.join(" ")}\n${notes}`);
  return printed;
}

/** These install, build or serve, so only the script's name is checked. */
function checkNpm([command, script]: string[]): void {
  if (["install", "pack"].includes(command)) return;
  const name = command === "run" ? script : command;
  assert(name in manifest.scripts, `package.json has no script "${name}".`);
}

/** A command named within a sentence has placeholders, so only its name and flags are checked. */
export async function checkMention(span: string): Promise<void> {
  const [program, ...args] = span.replace(/[[\]]/g, "").split(" ");
  if (args.length === 0) return;
  if (program === "npm") return checkNpm(args);
  if (program !== "stencilscope") return;
  const command = args[0].startsWith("-") ? [] : [args[0]];
  const help = await stencilscope([...command, "--help"]);
  assert(help.startsWith(["Usage: stencilscope", ...command].join(" ")), `No such command: ${span}`);
  for (const flag of args.filter((word) => word.startsWith("--")))
    assert(help.includes(`${flag} `), `No flag ${flag}: ${span}`);
}

export async function runShell(text: string, scratch: string): Promise<void> {
  for (const [name, content] of Object.entries(FILES)) writeFileSync(join(scratch, name), content);
  for (const line of text.trim().split("\n")) {
    const [, input, command] = /^(?:echo '(.*)' \| )?(.*?)(?: > \S+)?(?: +#.*)?$/.exec(line) ?? [];
    const [program, ...args] = command.split(/ +/);
    if (program === "npm") {
      checkNpm(args);
      continue;
    }
    assert.equal(program, "stencilscope", `Cannot run: ${line}`);
    const isPath = (word: string, at: number): boolean =>
      word in FILES || FOLDER_FLAGS.includes(args[at - 1]);
    await stencilscope(
      args.map((word, at) => (isPath(word, at) ? join(scratch, word) : word)),
      input,
    );
  }
}

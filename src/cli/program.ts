/** The command line: its grammar, and the exit status of every way that it can end. */
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { InputError, messageOf, unknownName } from "../input/errors.ts";
import { encodeLink } from "../notebook/link.ts";
import { DEFAULT_INTERVAL } from "./checkpoints.ts";
import { differentiate, type DifferentiateOptions } from "./differentiate.ts";
import { loadNotebook } from "./files.ts";
import { printList } from "./list.ts";
import { reproducePapers, type ReproduceOptions } from "./reproduce.ts";
import { run, type RunOptions } from "./run.ts";
import { DEFAULT_ADDRESS, DEFAULT_PORT, startServer } from "./server.ts";
import { EXIT, Interruption, withPlace, type ExitStatus, type Terminal } from "./terminal.ts";

const SOURCE = `a notebook file, a share link, a file that holds one, a lesson's id, or "-" for standard input`;

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

function readBase(text: string): string {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new InvalidArgumentError("Give the app's whole address, starting with http:// or https://.");
  }
  return new URL(text).href.split("#")[0];
}

function readSeconds(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError("Give a number of seconds above 0, such as 300.");
}

function portOption(): Option {
  const help = `the port, or 0 for any free one (default: ${DEFAULT_PORT} if it is free)`;
  return new Option("-p, --port <number>", help).argParser(readPort);
}

function createProgram(
  terminal: Terminal,
  appDirectory: string,
  finish: (status: ExitStatus) => void,
): Command {
  const serve = async (port: number | undefined): Promise<void> => {
    const { url } = await startServer({ directory: appDirectory, port });
    await terminal.print(`Stencilscope is at ${url}\n`);
    terminal.note("Open that address in a browser. Ctrl+C stops the server.");
  };

  const program = new Command("stencilscope")
    .description(`${manifest.description}. With no command, serves the app.`)
    .version(manifest.version)
    .addOption(portOption())
    .enablePositionalOptions()
    .helpCommand(true)
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({
      writeOut: (text) => void terminal.print(text).catch((error) => terminal.note(messageOf(error))),
      writeErr: (text) => terminal.note(text.trimEnd()),
    })
    .exitOverride();

  program
    .command("serve")
    .description("serve the app on this machine and print its address")
    .addOption(portOption())
    .action(({ port }: { port?: number }) => serve(port ?? program.opts<{ port?: number }>().port));

  program
    .command("run")
    .description("evaluate a notebook and print its results as JSON")
    .argument("<file>", SOURCE)
    .option("--data", "include each cell's arrays")
    .option("--out <folder>", "also write the results as CSV files")
    .option("--allow-scripts", "run the notebook's script cells")
    .option("--checkpoint <folder>", "keep the state of runs there, and resume from what is there")
    .option(
      "--checkpoint-every <seconds>",
      `the time between checkpoints (default: ${DEFAULT_INTERVAL})`,
      readSeconds,
    )
    .action(async (source: string, options: RunOptions) => finish(await run(source, options, terminal)));

  program
    .command("link")
    .description("print a notebook's share link")
    .argument("<file>", SOURCE)
    .option("--base <url>", "where the app is served", readBase, DEFAULT_ADDRESS)
    .action(async (source: string, { base }: { base: string }) =>
      terminal.print(`${base}#${encodeLink(await loadNotebook(source, terminal))}\n`),
    );

  program
    .command("differentiate")
    .description("read the columns x and u of a table, and print x and the derivative as CSV")
    .argument("<file>", 'a CSV or other text table, or "-" for standard input')
    .option("--scheme <id>", "the scheme", "lele6")
    .option(
      "--param <name=value>",
      "a parameter of the scheme; may be repeated",
      (one: string, all: string[] = []) => [...all, one],
    )
    .option("--closure <id>", "the scheme's rows at the ends")
    .addOption(new Option("--derivative <order>", "which derivative").choices(["1", "2"]).default("1"))
    .addOption(
      new Option("--ends <kind>", "closed is periodic with the first row repeated at the end")
        .choices(["bounded", "periodic", "closed"])
        .default("bounded"),
    )
    .addOption(new Option("--periodic", "short for --ends periodic").implies({ ends: "periodic" }))
    .option("--x <column>", "the column of x, by name or number")
    .option("--u <column>", "the column of u, by name or number")
    .addOption(new Option("--decimal <mark>", "the decimal mark").choices(["auto", "point", "comma"]))
    .option("--skip", "leave out rows that lack a number")
    .action((source: string, options: DifferentiateOptions) => differentiate(source, options, terminal));

  program
    .command("list")
    .description("list the schemes, integrators, problems and lessons")
    .option("--json", "print JSON")
    .action(({ json = false }: { json?: boolean }) => printList(json, terminal));

  program
    .command("reproduce")
    .description("check our results against published ones")
    .argument("[papers...]", "the keys of papers (default: all)")
    .option("--full", "add the slow checks")
    .option("--json", "print JSON")
    .action(async (keys: string[], options: ReproduceOptions) =>
      finish(await reproducePapers(keys, options, terminal)),
    );

  // Set last, so that the commands above do not inherit it: a stray word is then answered with the nearest command.
  return program.allowExcessArguments().action(({ port }: { port?: number }) => {
    if (program.args.length === 0) return serve(port);
    const commands = program.commands.map((command) => command.name());
    throw unknownName("command", program.args[0], commands);
  });
}

/** Never rejects, and never shows a stack trace. */
export async function runCommand(
  args: string[],
  terminal: Terminal,
  appDirectory: string,
): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.ok;
  try {
    await createProgram(terminal, appDirectory, (value) => (status = value)).parseAsync(args, {
      from: "user",
    });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.unreadable;
    if (error instanceof Interruption) return error.status;
    const isInput = error instanceof InputError;
    terminal.note(`error: ${withPlace(messageOf(error), isInput ? error.place : undefined)}`);
    return isInput ? EXIT.unreadable : EXIT.failed;
  }
}

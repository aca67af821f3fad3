#!/usr/bin/env node
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { runCommand } from "./program.ts";
import { processTerminal } from "./terminal.ts";

// The build puts this file at dist/cli.js, beside the app.
const appDirectory = join(dirname(fileURLToPath(import.meta.url)), "app");

process.exitCode = await runCommand(process.argv.slice(2), processTerminal(), appDirectory);

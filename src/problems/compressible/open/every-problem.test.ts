import { expect, it } from "vitest";
import { readOptions } from "../../../input/options.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { chosenIntegrator } from "../../../time/catalogue.ts";
import { families } from "../../index.ts";

/** The audit checks identities on a box of its own, and has no flow to bound. */
const gases = [...families["Compressible flow"], ...families["Open boundaries"]].filter(
  ({ id }) => id !== "boundary-audit",
);
const SMALL = 20;

// Only a solver that has put the condition on its own mesh can find the target unphysical.
it.each(gases.map((problem) => [problem.id, problem] as const))(
  "%s builds its solver with the faces that it is given",
  async (_, problem) => {
    const usual = problem.params.nodes?.default;
    const small = Array.isArray(usual) ? { nodes: usual.map((count) => Math.min(count, SMALL)) } : {};
    const faces = { left: { kind: "outflow", pressure: "-1e30" }, right: "outflow" };
    const setup = {
      params: readOptions(problem.params, { ...small, faces }),
      variables: {},
      scheme: problem.scheme ? resolveScheme(problem.scheme) : undefined,
      integrator: chosenIntegrator(problem.integrator),
    };
    const solver = await problem.load();
    await expect(async () => solver.start(setup)).rejects.toThrow(
      /The left face is "outflow", but its (pressure|temperature) is not/,
    );
  },
);

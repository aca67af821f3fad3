import { expect, test, vi } from "vitest";
import { InputError } from "../input/errors.ts";
import { Engine } from "./kernels/engine.ts";
import { componentsOf, createWorkspace } from "./workspace.ts";

test("a grid past the limit is refused before any memory is asked for", () => {
  const memory = vi.spyOn(WebAssembly, "Memory");
  const create = () => createWorkspace({ shape: [512, 512, 512], fields: 7 });
  expect(create).toThrow(InputError);
  expect(create).toThrow("needs 7,168 MiB for this run, and the limit is 1,536 MiB");
  expect(memory).not.toHaveBeenCalled();
  memory.mockRestore();
});

test.each([[[]], [[4, 0]], [[2.5]], [[NaN, 3]], [[2, 2, 2, 2]]])("the shape %j is refused", (shape) => {
  expect(() => createWorkspace({ shape, fields: 1 })).toThrow("whole, positive");
});

test.each([true, false])("fields are zero, distinct and counted, with simd %s", (simd) => {
  const workspace = createWorkspace({ shape: [7, 9], fields: 40, simd });
  const fields = [
    ...componentsOf(workspace.field(3), workspace),
    ...Array.from({ length: 37 }, () => workspace.field()),
    workspace.spare(),
  ];
  fields.forEach((field, index) => {
    expect(field).toEqual(new Float64Array(63));
    field.fill(index + 1);
  });
  fields.forEach((field, index) => expect(new Set(field)).toEqual(new Set([index + 1])));
  expect(() => workspace.field()).toThrow("made for 40 fields");
});

test("where WebAssembly gives no memory, the plain path takes over", () => {
  const memory = vi.spyOn(WebAssembly, "Memory").mockImplementation(function () {
    throw new RangeError("Out of memory");
  });
  const workspace = createWorkspace({ shape: [8, 8], fields: 1 });
  memory.mockRestore();
  expect(workspace.engine).toBeNull();
  expect(workspace.field()).toHaveLength(64);
});

test.each([-7, -Infinity, NaN])("the largest magnitude finds %d wherever it is", (value) => {
  const field = createWorkspace({ shape: [11], fields: 1 }).field();
  for (let at = 0; at < field.length; at++) {
    field.fill(2)[at] = value;
    expect(Engine.of(field)?.largest(field)).toBe(Math.abs(value));
  }
});

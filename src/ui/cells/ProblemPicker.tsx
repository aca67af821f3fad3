import { Content, Portal, Root, Trigger } from "@radix-ui/react-popover";
import { lazy, Suspense, useState, type ComponentType, type ReactElement } from "react";
import { findProblem } from "../../problems/index.ts";
import type { Preset, Problem } from "../../problems/problem.ts";
import { showValue } from "../controls/typed-values.ts";
import { NOT_LOADED } from "../engine/declarations.ts";
import { declareAll } from "../store/declared.ts";
import { applyPreset, withoutUnused } from "../store/edits.ts";
import type { Field } from "../store/fields.ts";
import { edit, useNotebook } from "../store/notebook.ts";
import { problemPresetOf } from "../store/preset-in-use.ts";
import type { Props as ListProps } from "./ProblemList.tsx";

const NotLoaded = (): ReactElement => <p role="alert">{NOT_LOADED}</p>;

const ProblemList = lazy(async (): Promise<{ default: ComponentType<ListProps> }> => {
  const [list, declared] = await Promise.all([
    import("./ProblemList.tsx").catch(() => undefined),
    declareAll({ quietly: true }),
  ]);
  return { default: list && declared ? list.ProblemList : NotLoaded };
});

/** By the key of a cell, the variables that its presets have added since the notebook was opened. */
const added = new Map<number, string[]>();

function choose(index: number, problem: Problem, preset?: Preset): void {
  const { notebook, keys } = useNotebook.getState();
  const needed = Object.keys(preset?.variables ?? {});
  const exists = (name: string): boolean => Object.hasOwn(notebook.variables, name);
  const earlier = added.get(keys[index])?.filter(exists) ?? [];
  const spare = earlier.filter((name) => !needed.includes(name));
  added.set(keys[index], [...earlier, ...needed.filter((name) => !exists(name))]);
  edit(() => withoutUnused(applyPreset(notebook, index, problem, preset), index, spare));
}

interface Props {
  index: number;
  fields: readonly Field[];
  refines?: boolean;
}

/** Lists every problem with its presets. It names the preset that the cell still agrees with, if any. */
export function ProblemPicker({ index, fields, refines = false }: Props): ReactElement {
  const [open, setOpen] = useState(false);
  const id = showValue(fields.find(({ path }) => path[0] === "problem")?.value ?? null);
  const problem = findProblem(id);
  const untouched = fields.every(
    ({ path, value, option }) =>
      path[0] !== "params" || JSON.stringify(value) === JSON.stringify(option.default),
  );
  const preset = problem && !(refines && untouched) ? problemPresetOf(problem.presets, fields) : undefined;
  return (
    <Root open={open} onOpenChange={setOpen}>
      <Trigger
        className="select"
        role="combobox"
        aria-label="Problem"
        onKeyDown={(event) => {
          if (event.key !== "ArrowDown") return;
          event.preventDefault();
          setOpen(true);
        }}
      >
        {preset?.name ?? problem?.name ?? id.slice(0, 40)}
      </Trigger>
      <Portal>
        <Content
          className="popover problem-list"
          aria-label="Choose a problem"
          align="start"
          sideOffset={6}
          collisionPadding={8}
          onOpenAutoFocus={(event) => event.preventDefault()}
        >
          <Suspense fallback={<p>Loading…</p>}>
            <ProblemList
              problem={problem}
              preset={preset}
              refines={refines}
              onChoose={(...chosen) => {
                setOpen(false);
                choose(index, ...chosen);
              }}
            />
          </Suspense>
        </Content>
      </Portal>
    </Root>
  );
}

/** A cell that the engine evaluates: its heading, controls and output. */
import { SlidersHorizontal } from "lucide-react";
import { Suspense, useCallback, useMemo, useRef, useState, type ReactElement } from "react";
import { own } from "../../input/json.ts";
import { findCellKind } from "../../notebook/cells/index.ts";
import type { Cell } from "../../notebook/document.ts";
import { findProblem } from "../../problems/index.ts";
import { useAnnounced } from "../access/use-announced.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { TextField } from "../controls/TextField.tsx";
import { showValue } from "../controls/typed-values.ts";
import { useEscape } from "../hooks.ts";
import { OptionValues, OptionWriter } from "../plots/context.ts";
import { useDisplay } from "../store/display.ts";
import { replaceCell, writeOptions, type Patch } from "../store/edits.ts";
import { fieldsInUse, fieldsOf } from "../store/fields.ts";
import { edit } from "../store/notebook.ts";
import { Notation } from "../text/Notation.tsx";
import { Tex } from "../text/Typeset.tsx";
import { CellMenu } from "./CellMenu.tsx";
import { Activity, Output } from "./Output.tsx";
import { panels } from "./panels.ts";
import { PresetPicker } from "./PresetPicker.tsx";
import { PrintedSettings } from "./PrintedSettings.tsx";
import { ProblemPicker } from "./ProblemPicker.tsx";
import { AllSettings, CommonSettings } from "./Settings.tsx";
import { useCellRunner, useVariables } from "./use-cell.ts";

interface Props {
  cellKey: number;
  cell: Cell;
  index: number;
  visible: boolean | undefined;
}

export function ComputedCell({ cellKey, cell, index, visible }: Props): ReactElement {
  const kind = findCellKind(cell.kind);
  const runner = useCellRunner(cellKey, cell.kind, visible);
  const variables = useVariables(visible);
  const printing = useDisplay((state) => state.printing);
  const all = useMemo(() => fieldsOf(cell, variables), [cell, variables]);
  const values = useMemo(
    () => Object.fromEntries(all.map(({ path, value }) => [path.join("."), value])),
    [all],
  );
  const write = useCallback(
    (patch: Patch) =>
      edit((notebook) => writeOptions(notebook, index, patch), `${index} ${Object.keys(patch).join()}`),
    [index],
  );
  const posed = all.find(({ option }) => option.control.type === "problem");
  const problem = posed && findProblem(showValue(posed.value));
  // The problem has a control of its own.
  const fields = fieldsInUse(all, problem).filter(
    (field) => !field.option.display && !field.option.inPanel && field !== posed,
  );
  const title = showValue(cell.title ?? null);
  const usualTitle = (kind?.refines ? undefined : problem?.name) ?? kind?.name ?? "Unknown cell";
  useAnnounced(runner, title || usualTitle, visible ?? false);
  const [unfolded, setUnfolded] = useState(false);
  const settings = useRef<HTMLButtonElement>(null);
  useEscape(unfolded, () => {
    if (settings.current?.closest(".cell")?.querySelector(".fold:focus-within")) settings.current.focus();
    setUnfolded(false);
  });
  const Panel = own(panels, cell.kind);
  const output = <Output runner={runner} view={showValue(values.view ?? null)} visible={visible ?? false} />;
  return (
    <>
      <header>
        <h2>{title || usualTitle}</h2>
        <div className="cell-controls">
          {posed && !printing && <ProblemPicker index={index} fields={all} refines={kind?.refines} />}
          {kind?.presets && !printing && <PresetPicker index={index} presets={kind.presets} fields={all} />}
          {printing ? (
            <PrintedSettings fields={fields} />
          ) : (
            !unfolded && <CommonSettings index={index} fields={fields} />
          )}
        </div>
        <div className="cell-tools">
          <Activity runner={runner} />
          {kind && (
            <IconButton
              ref={settings}
              icon={SlidersHorizontal}
              label="Settings"
              aria-expanded={unfolded}
              onClick={() => setUnfolded(!unfolded)}
            />
          )}
          <CellMenu cell={cell} index={index} runner={runner} />
        </div>
      </header>
      {kind && unfolded && (
        <div className="fold" role="dialog" aria-label="Settings">
          <div className="about">
            <TextField
              className="title-field"
              aria-label="Cell title"
              placeholder={usualTitle}
              value={title}
              onCommit={(text) =>
                edit((notebook) => replaceCell(notebook, index, { title: text || undefined }))
              }
            />
            <p className="purpose">
              <Notation text={problem?.summary ?? kind.purpose} />
            </p>
            {problem && <Tex source={problem.equation} />}
          </div>
          <AllSettings index={index} fields={fields} />
        </div>
      )}
      <OptionWriter value={write}>
        <OptionValues value={values}>
          {Panel ? (
            <Suspense fallback={<div className="output" data-empty="true" />}>
              <Panel cell={cell} index={index} runner={runner}>
                {output}
              </Panel>
            </Suspense>
          ) : (
            output
          )}
        </OptionValues>
      </OptionWriter>
    </>
  );
}

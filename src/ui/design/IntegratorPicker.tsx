/** Chooses among the built-in integrators and the notebook's tableau cells. */
import type { ReactElement } from "react";
import { useShallow } from "zustand/react/shallow";
import { isObject, type Json } from "../../input/json.ts";
import { tableauOfCell, tableausOf } from "../../notebook/cells/tableau.ts";
import { integrators } from "../../time/catalogue.ts";
import { padeIntegrators } from "../../time/pade.ts";
import { Select, withUnset } from "../controls/Select.tsx";
import { showValue } from "../controls/typed-values.ts";
import { useNotebook } from "../store/notebook.ts";

interface Props {
  name: string;
  value: Json;
  /** What null means, if it may be chosen. */
  unset?: string;
  onChange(value: string | null): void;
}

export function IntegratorPicker({ name, value, unset, onChange }: Props): ReactElement {
  const typed = useNotebook(useShallow(({ notebook }) => tableausOf(notebook.cells).map((one) => one.name)));
  const items = [
    ...integrators.map((one) => ({ value: one.id, label: one.name })),
    ...[...new Set(typed)].map((id) => ({ value: id, label: id, group: "In this notebook" })),
    ...padeIntegrators.map((one) => ({ value: one.id, label: one.name, group: "Padé approximants" })),
  ];
  const chosen = isObject(value) ? tableauOfCell(value).name : showValue(value);
  return <Select name={name} value={chosen} {...withUnset(items, unset, onChange)} />;
}

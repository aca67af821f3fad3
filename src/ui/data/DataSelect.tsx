import type { ReactElement } from "react";
import { dataNames } from "../../notebook/cells/data/names.ts";
import { Select } from "../controls/Select.tsx";
import { useNotebook } from "../store/notebook.ts";

interface Props {
  name: string;
  value: string;
  onChange(value: string): void;
}

/** A choice among the notebook's data cells. */
export function DataSelect(props: Props): ReactElement {
  const names = new Set(dataNames(useNotebook((state) => state.notebook.cells)));
  const items = [...names].filter(Boolean).map((name) => ({ value: name, label: name }));
  return <Select {...props} items={[{ value: "", label: "None" }, ...items]} />;
}

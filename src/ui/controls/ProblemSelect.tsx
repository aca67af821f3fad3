import { useEffect, type ReactElement } from "react";
import { problems } from "../../problems/index.ts";
import { declareAll, useDeclared } from "../store/declared.ts";
import { Select } from "./Select.tsx";

interface Props {
  name: string;
  value: string;
  onChange(value: string): void;
}

/** For a variable that holds a problem's id. */
export function ProblemSelect(props: Props): ReactElement {
  useDeclared();
  useEffect(() => void declareAll(), []);
  return <Select {...props} items={problems.map(({ id, name }) => ({ value: id, label: name }))} />;
}

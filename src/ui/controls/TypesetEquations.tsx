import type { ReactElement } from "react";
import { equationsTex } from "../../problems/waves/pde/typeset.ts";
import { Tex } from "../text/Typeset.tsx";

export default function TypesetEquations({ text }: { text: string }): ReactElement {
  return <Tex source={equationsTex(text)} />;
}

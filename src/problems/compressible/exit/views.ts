import type { Curve, FieldView, HistoryView, View } from "../../../figures/film.ts";
import { gasFieldView } from "../plane/views.ts";
import type { Gas } from "../solver/gas.ts";
import { scanView } from "./beta-scan.ts";
import type { Scene } from "./scene.ts";

export function historyOf(
  id: string,
  title: string,
  label: string,
  scalar: string,
  ...others: Curve[]
): HistoryView {
  return { kind: "history", id, title, y: { label }, curves: [{ name: scalar }, ...others] };
}

export function viewsOf(
  gas: Gas,
  { judged, maps, views, columns, cut, reference, steady }: Scene,
  scanning: boolean,
): View[] {
  const { name, title, label, errorLabel } = judged;
  const scale: FieldView["scale"] = { type: judged.level === 0 ? "sequential" : "diverging" };
  const rows = Object.entries(columns).map(([scalar, heading]) => ({ label: heading, scalars: [scalar] }));
  const mapOf = (field: string): FieldView => ({ ...gasFieldView(gas, field), cut });
  const exactLabel = reference ? "Larger domain" : steady ? "Steady state" : undefined;
  return [
    { ...mapOf(name), title, label, scale, error: "error", exactLabel },
    { ...mapOf("error"), title: steady ? "Error" : "Reflected error", label: errorLabel },
    historyOf("error-history", "Error history", `RMS of ${errorLabel}`, "rmsError"),
    ...(scanning ? [scanView(errorLabel)] : []),
    ...maps.map(mapOf),
    ...views,
    { kind: "readout", id: "measures", title: "Measures", columns: ["Value"], rows, digits: 3 },
  ];
}

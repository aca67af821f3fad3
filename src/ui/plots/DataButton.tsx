import { Table2 } from "lucide-react";
import { lazy, memo, Suspense, useState, type NamedExoticComponent, type ReactElement } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { Popover } from "../controls/Popover.tsx";
import type { Tabulated } from "./DataTables.tsx";

const DataTables = lazy(() => import("./DataTables.tsx"));

type Props = {
  /** Called when the table opens, which then holds still while a film plays. */ read(): Tabulated;
};

export const DataButton: NamedExoticComponent<Props> = memo(function DataButton({
  read,
}: Props): ReactElement {
  const [shown, setShown] = useState<Tabulated>();
  const trigger = <IconButton icon={Table2} label="Summary and table" onClick={() => setShown(read())} />;
  return (
    <Popover trigger={trigger} label="Summary and table">
      <div className="plot-data" tabIndex={0} role="group" aria-label="The figure in words and numbers">
        <Suspense>{shown && <DataTables shown={shown} />}</Suspense>
      </div>
    </Popover>
  );
});

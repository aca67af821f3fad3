import { Download } from "lucide-react";
import { memo, useContext, type NamedExoticComponent, type ReactElement, type RefObject } from "react";
import type { PlotFigure } from "../../figures/figure.ts";
import { plainText } from "../../figures/notation.ts";
import { messageOf } from "../../input/errors.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Menu } from "../controls/Menu.tsx";
import { SchemeOrder } from "../plots/context.ts";
import type { Window } from "../plots/viewport.ts";
import { notify } from "../store/notices.ts";
import { download, fileName } from "./download.ts";

const FORMATS = [
  {
    extension: "svg",
    type: "image/svg+xml",
    label: "SVG",
    hint: "For print: 120 mm wide, with editable text",
  },
  { extension: "png", type: "image/png", label: "PNG", hint: "3000 pixels wide" },
  { extension: "csv", type: "text/csv", label: "CSV", hint: "The plotted points" },
];

export interface Shown {
  figure: PlotFigure;
  window: Window;
}

async function contentOf(
  extension: string,
  { figure, window }: Shown,
  schemes: readonly string[],
): Promise<BlobPart> {
  if (extension === "csv") return (await import("../../notebook/csv.ts")).figureTable(figure);
  const { figureSvg, pngOf } = await import("./figure-image.ts");
  const svg = await figureSvg(figure, window, schemes);
  return extension === "svg" ? svg : pngOf(svg);
}

type Props = {
  /** A reference, so that the menu is not rendered again with every frame. */ shown: RefObject<Shown>;
};

export const PlotExport: NamedExoticComponent<Props> = memo(function PlotExport({
  shown,
}: Props): ReactElement {
  const schemes = useContext(SchemeOrder);
  const items = FORMATS.map(({ extension, type, label, hint }) => ({
    label,
    hint,
    onSelect(): void {
      const name = fileName(plainText(shown.current.figure.title), extension);
      contentOf(extension, shown.current, schemes).then(
        (content) => download(name, content, type),
        (error: unknown) => notify(`The plot could not be exported: ${messageOf(error)}`),
      );
    },
  }));
  return <Menu trigger={<IconButton icon={Download} label="Export this plot" />} groups={[items]} />;
});

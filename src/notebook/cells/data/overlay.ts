/** Lets a kind of cell show a data cell's points on one of its line plots, or on a run's profile. */
import type { Series } from "../../../figures/figure.ts";
import { InputError } from "../../../input/errors.ts";
import { numberOption, textOption, type Options } from "../../../input/options.ts";
import type { CellContext, CellKind, CellOutput, Report } from "../../cell.ts";

const overlayOptions: Options = {
  overlay: {
    ...textOption({
      label: "Overlay",
      help: "A data cell whose points are drawn for reference.",
      default: "",
    }),
    control: { type: "data" },
  },
  overlayPlot: numberOption({
    label: "Overlay on plot",
    help: "Which of the line plots, or of a run's profiles, gets the points.",
    default: 1,
    integer: true,
    min: 1,
  }),
};

export function overlaid(kind: CellKind): CellKind {
  const evaluate = async (values: Record<string, unknown>, context: CellContext): Promise<CellOutput> => {
    const { overlay, overlayPlot, ...options } = values;
    if (!overlay) return kind.evaluate(options, context);
    const points = (await import("./use.ts")).overlayOf(String(overlay), context);
    /** Changes the chosen one of the plots of this kind, if there are any. */
    const onto = <T extends { kind: string }>(
      all: T[],
      wanted: string,
      add: (plot: T, series: Series) => T,
    ): T[] => {
      const plots = all.filter((plot) => plot.kind === wanted);
      const chosen = plots.at(Number(overlayPlot) - 1);
      if (!chosen && plots.length > 0)
        throw new InputError(`"overlayPlot" must be at most ${plots.length} here.`);
      return all.map((plot) =>
        plot === chosen ? add(plot, { ...points, x: points.x.slice(), y: points.y.slice() }) : plot,
      );
    };
    const report = (news: Report): void => {
      const head = news.head && {
        ...news.head,
        views: onto(news.head.views, "profile", (view, series) => ({ ...view, overlays: [series] })),
      };
      context.host.report?.(head ? { ...news, head } : news);
    };
    const output = await kind.evaluate(options, { ...context, host: { ...context.host, report } });
    const figures = onto(output.figures ?? [], "lines", (figure, series) =>
      figure.kind === "lines" ? { ...figure, series: [...figure.series, series] } : figure,
    );
    return { ...output, figures };
  };
  return { ...kind, options: (given) => ({ ...kind.options(given), ...overlayOptions }), evaluate };
}

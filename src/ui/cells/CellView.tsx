import {
  Component,
  memo,
  useRef,
  type CSSProperties,
  type NamedExoticComponent,
  type ReactElement,
  type ReactNode,
} from "react";
import { messageOf } from "../../input/errors.ts";
import type { Cell } from "../../notebook/document.ts";
import { useVisible } from "../hooks.ts";
import { canRead, useDeclared } from "../store/declared.ts";
import { useDisplay } from "../store/display.ts";
import { useNotebook } from "../store/notebook.ts";
import { AwaitedCell } from "./AwaitedCell.tsx";
import { CellMenu } from "./CellMenu.tsx";
import { ComputedCell } from "./ComputedCell.tsx";
import { Fault } from "./Messages.tsx";
import { TextCell } from "./TextCell.tsx";

interface Props {
  cellKey: number;
  cell: Cell;
  index: number;
  /** Of the page's twelve. */
  columns: number;
  rows: number;
}

type GuardProps = Pick<Props, "cell" | "index"> & { children: ReactNode };
type GuardState = { cell?: Cell; failure?: string };

/** Keeps a failure to draw one cell from taking the page with it. A change to the cell tries again. */
class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = {};

  static getDerivedStateFromError(error: unknown): GuardState {
    return { failure: messageOf(error) };
  }

  static getDerivedStateFromProps({ cell }: GuardProps, state: GuardState): GuardState | null {
    return cell === state.cell ? null : { cell, failure: state.cell ? undefined : state.failure };
  }

  override render(): ReactNode {
    const { cell, index, children } = this.props;
    if (this.state.failure === undefined) return children;
    const message = `This cell could not be drawn: ${this.state.failure}. Undo the last change, or delete the cell.`;
    return (
      <header>
        <Fault fault={{ status: "error", message }} />
        <CellMenu cell={cell} index={index} />
      </header>
    );
  }
}

export const CellView: NamedExoticComponent<Props> = memo(function CellView({
  cellKey,
  cell,
  index,
  columns,
  rows,
}: Props): ReactElement {
  const element = useRef<HTMLElement>(null);
  const visible = useVisible(element);
  const offstage = useDisplay(({ slide }) => slide !== undefined && slide !== index);
  const complete = useDeclared(({ status }) => status === "all");
  const readable = useNotebook(({ notebook }) => complete || canRead(cell, notebook.variables));
  return (
    <section
      ref={element}
      className="cell"
      hidden={offstage}
      data-kind={cell.kind}
      data-columns={columns}
      data-away={visible === false || undefined}
      style={{ "--columns": columns, "--rows": rows } as CSSProperties}
    >
      <Guard cell={cell} index={index}>
        {cell.kind === "text" ? (
          <TextCell cell={cell} index={index} />
        ) : readable ? (
          <ComputedCell cellKey={cellKey} cell={cell} index={index} visible={visible} />
        ) : (
          <AwaitedCell />
        )}
      </Guard>
    </section>
  );
});

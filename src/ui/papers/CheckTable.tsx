import { memo, type ReactElement } from "react";
import type { Account } from "../../reproductions/accounts/index.ts";
import type { PaperCheck } from "../../reproductions/index.ts";
import { switchTo } from "../keeping/autosave.ts";
import { capitalised, computedText, referenceText, toleranceText } from "./arrange.ts";
import { checkNotebook } from "./notebooks.ts";
import { useRecomputed } from "./recompute.ts";
import { Subscripted } from "./Subscripted.tsx";

const Row = memo(function Row({ account, check }: { account: Account; check: PaperCheck }): ReactElement {
  const result = useRecomputed(({ results }) => results.get(check));
  const { what, expected, slow, reduced, differs, note } = check;
  const instead = differs && `${referenceText(differs.instead)} ${toleranceText(differs.instead)}`.trim();
  return (
    <tr>
      <th scope="row">
        <button
          type="button"
          title="Open as a notebook"
          onClick={() => switchTo(checkNotebook(account, check))}
        >
          <Subscripted text={what} />
        </button>
        {slow && <span className="check-tag">slow</span>}
        {differs && (
          <p>
            <b>Known difference.</b> <Subscripted text={differs.reason} /> In its place we require {instead} (
            {differs.instead.origin}).
          </p>
        )}
        {reduced && (
          <p>
            <b>Reduced.</b> <Subscripted text={capitalised(reduced)} />
          </p>
        )}
        {note && (
          <p>
            <Subscripted text={note} />
          </p>
        )}
        {result?.computed === null && <p className="check-fault">It gave no number. Open it to see why.</p>}
      </th>
      <td>
        {referenceText(expected)} <small>{toleranceText(expected)}</small>
      </td>
      <td className="check-computed">{result ? computedText(result.computed ?? NaN, expected) : ""}</td>
      <td>
        {result ? (
          <span className="verdict" data-verdict={result.status}>
            {result.status}
          </span>
        ) : (
          <small>not run</small>
        )}
      </td>
    </tr>
  );
});

interface Props {
  account: Account;
  checks: readonly PaperCheck[];
  /** The heading of the references' column. */
  origin: string;
}

export function CheckTable({ account, checks, origin }: Props): ReactElement {
  return (
    <table className="check-table">
      <thead>
        <tr>
          {["Check", origin, "Computed", "Status"].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {checks.map((check, index) => (
          <Row key={index} account={account} check={check} />
        ))}
      </tbody>
    </table>
  );
}

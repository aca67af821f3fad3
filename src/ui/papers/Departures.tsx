/** Where the project departs from a paper. All of it can be read before anything is computed. */
import type { ReactElement } from "react";
import type { Account } from "../../reproductions/accounts/index.ts";
import type { PaperCheck } from "../../reproductions/index.ts";
import { capitalised, groupBy } from "./arrange.ts";
import { Subscripted } from "./Subscripted.tsx";

interface RemarksProps {
  heading: string;
  meaning: string;
  remarks: [remark: string, checks: PaperCheck[]][];
}

function Remarks({ heading, meaning, remarks }: RemarksProps): ReactElement | null {
  if (remarks.length === 0) return null;
  return (
    <section className="departures">
      <h2 className="page-heading">{heading}</h2>
      <p className="page-note">{meaning}</p>
      <ul>
        {remarks.map(([remark, [first, ...others]]) => (
          <li key={remark}>
            {first && (
              <small>
                <Subscripted text={first.what} />
                {others.length > 0 && ` (and ${others.length} more)`}
              </small>
            )}
            <Subscripted text={remark} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Departures({
  account,
  checks,
}: {
  account: Account;
  checks: readonly PaperCheck[];
}): ReactElement {
  return (
    <>
      <Remarks
        heading="Known differences"
        meaning="References that we do not expect to meet, with the likely reason. A difference need not be an error in the paper."
        remarks={groupBy(checks, ({ differs }) => differs?.reason)}
      />
      <Remarks
        heading="Reduced cases"
        meaning="These are smaller or simpler than the paper's own."
        remarks={groupBy(checks, ({ reduced }) => reduced && capitalised(reduced))}
      />
      <Remarks
        heading="Formulas that we read differently"
        meaning="We worked from text extracted from the paper, so a slip may belong to our copy and not to the print."
        remarks={account.corrections.map((correction) => [correction, []])}
      />
    </>
  );
}

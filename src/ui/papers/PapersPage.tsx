import { useEffect, type ReactElement } from "react";
import { papers } from "../../references/papers.ts";
import { shortCitation } from "../../references/reference.ts";
import { accounts, accountsByTheme, type Account } from "../../reproductions/accounts/index.ts";
import { paperKeys, type PaperCheck } from "../../reproductions/index.ts";
import { NOT_LOADED } from "../engine/declarations.ts";
import { Link } from "../pages/Link.tsx";
import { Page } from "../pages/Page.tsx";
import { useParam } from "../pages/route.ts";
import { counted } from "./arrange.ts";
import { Paper } from "./Paper.tsx";
import { stopRecomputing } from "./recompute.ts";
import { RunBar } from "./RunBar.tsx";
import { Tally } from "./Tally.tsx";
import { useChecks } from "./use-checks.ts";
import "./papers.css";
import "./checks.css";

function Entry({ account, checks = [] }: { account: Account; checks?: readonly PaperCheck[] }): ReactElement {
  const reference = papers[account.key];
  const differences = checks.filter(({ differs }) => differs).length;
  const reduced = checks.filter((check) => check.reduced).length;
  const facts = [
    checks.length > 0 && counted(checks.length, "check"),
    differences > 0 && counted(differences, "known difference"),
    reduced > 0 && `${reduced} reduced`,
  ];
  return (
    <li>
      <div>
        <Link href={`?page=papers&paper=${account.key}`}>{shortCitation(reference)}</Link>
        <cite>{reference.title}</cite>
      </div>
      <div>
        <span className="page-note">{facts.filter(Boolean).join(" · ")}</span>
        <Tally checks={checks} />
      </div>
    </li>
  );
}

function Contents({ strayed }: { strayed: boolean }): ReactElement {
  const { loaded, failed } = useChecks(paperKeys);
  return (
    <Page
      className="papers"
      title="Papers"
      lead={`Stencilscope implements ${accounts.length} papers, and checks itself against their printed numbers, exact results and independent calculations. No result is stored here: your browser computes each one when you ask.`}
    >
      {strayed && <p role="alert">No paper has that address. They are all listed here.</p>}
      {paperKeys.every((key) => loaded[key]) ? (
        <RunBar checks={accounts.flatMap(({ key }) => loaded[key] ?? [])} />
      ) : (
        <p className="recompute page-note" role="status">
          {failed ? NOT_LOADED : "Loading the checks…"}
        </p>
      )}
      <p className="page-note">
        A check <b>matches</b> if it meets its reference within the tolerance. It <b>differs</b> if it misses
        for a stated reason and meets a second reference instead. Otherwise it <b>fails</b>.
      </p>
      {Object.entries(accountsByTheme).map(([theme, members]) => (
        <section key={theme}>
          <h2 className="page-heading">{theme}</h2>
          <ul className="paper-list">
            {members.map((account) => (
              <Entry key={account.key} account={account} checks={loaded[account.key]} />
            ))}
          </ul>
        </section>
      ))}
    </Page>
  );
}

export default function PapersPage(): ReactElement {
  const key = useParam("paper");
  const account = accounts.find((one) => one.key === key);
  // Elsewhere a run would take the workers from the notebook, with no button to stop it.
  useEffect(() => stopRecomputing, []);
  return account ? <Paper key={key} account={account} /> : <Contents strayed={key !== undefined} />;
}

import { ChartSpline } from "lucide-react";
import { memo, useState, type NamedExoticComponent, type ReactElement } from "react";
import { plainText } from "../../figures/notation.ts";
import { Link } from "../pages/Link.tsx";
import { useTheme } from "../store/theme.ts";
import pictured from "./pictured.json";
import type { Exhibit } from "./presets.ts";
import { THUMBNAIL, thumbnailPath } from "./thumbnail.ts";

/** `npm run thumbnails` writes this list, so that no picture is asked for in vain. */
const PICTURED = new Set<string>(pictured);

function Picture({ id }: { id: string }): ReactElement {
  const path = thumbnailPath(
    id,
    useTheme(({ theme }) => theme),
  );
  const [failed, setFailed] = useState<string>();
  return PICTURED.has(id) && failed !== path ? (
    <img
      className="card-picture"
      loading="lazy"
      decoding="async"
      src={path}
      alt=""
      {...THUMBNAIL}
      onError={() => setFailed(path)}
    />
  ) : (
    <span className="card-picture card-blank">
      <ChartSpline size={28} strokeWidth={1.25} aria-hidden="true" />
    </span>
  );
}

export const Card: NamedExoticComponent<{ exhibit: Exhibit }> = memo(function Card({
  exhibit: { id, name, subject },
}: {
  exhibit: Exhibit;
}): ReactElement {
  const [plain, credit] = name.split(/ (?=\([^()]+\)$)/);
  return (
    <li>
      <Link className="card" href={`?preset=${id}`}>
        <Picture id={id} />
        <small title={plainText(subject.summary)}>{subject.name}</small>{" "}
        <span className="card-name">
          {plain} {credit && <span>{credit}</span>}
        </span>
      </Link>
    </li>
  );
});

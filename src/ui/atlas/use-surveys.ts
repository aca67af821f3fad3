import { useEffect, useState } from "react";
import { messageOf } from "../../input/errors.ts";
import type { Survey } from "../../notebook/atlas.ts";
import { wholeCatalogue } from "../../schemes/catalogue/index.ts";
import { pool } from "../engine/pool.ts";

type Dated = Survey & { integrator: string };

interface Surveys {
  surveys: Record<string, Partial<Survey> | undefined>;
  busy: boolean;
  fault?: string;
}

/** Has a worker survey the catalogue, row by row. A limit found for another integrator is withheld. */
export function useSurveys(integrator: string): Surveys {
  const [found, setFound] = useState<Record<string, Dated>>({});
  const [fault, setFault] = useState<string>();
  useEffect(() => {
    let wanted = true;
    const survey = async (): Promise<void> => {
      for (const { id } of wholeCatalogue) {
        const row = await pool.quick.surveyScheme(id, integrator);
        if (!wanted) return;
        setFound((rows) => ({ ...rows, [id]: { ...row, integrator } }));
      }
      setFault(undefined);
    };
    survey().catch((error: unknown) => wanted && setFault(messageOf(error)));
    return (): void => void (wanted = false);
  }, [integrator]);
  const isCurrent = (row?: Dated): boolean => row?.integrator === integrator;
  const surveys = Object.fromEntries(
    Object.entries(found).map(([id, row]) => [id, isCurrent(row) ? row : { ...row, criticalCfl: undefined }]),
  );
  return { surveys, fault, busy: !fault && !wholeCatalogue.every(({ id }) => isCurrent(found[id])) };
}

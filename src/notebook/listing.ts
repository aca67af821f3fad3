/** The ids that a notebook may name. */
import { plainText } from "../figures/notation.ts";
import { problems } from "../problems/index.ts";
import { catalogue } from "../schemes/catalogue/index.ts";
import { allIntegrators } from "../time/catalogue.ts";
import { lessons } from "./lessons/index.ts";

export interface Listed {
  id: string;
  /** Plain text. */
  name: string;
}

export interface ListedScheme extends Listed {
  /** The default of each free parameter. */
  params: Record<string, number>;
  /** The first is the default. */
  closures: string[];
}

export interface Listing {
  schemes: ListedScheme[];
  integrators: Listed[];
  problems: Listed[];
  lessons: Listed[];
}

function listed({ id, name }: Listed): Listed {
  return { id, name: plainText(name) };
}

/** The built-in schemes, integrators, problems and lessons. */
export function list(): Listing {
  return {
    schemes: catalogue.map((entry) => ({
      ...listed(entry),
      params: Object.fromEntries(entry.params.map((param) => [param.name, param.default])),
      closures: entry.closures.map(({ id }) => id),
    })),
    integrators: allIntegrators.map(listed),
    problems: problems.map(listed),
    lessons: lessons.map(({ id, title }) => ({ id, name: title })),
  };
}

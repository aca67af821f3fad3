import { papers } from "../../references/papers.ts";
import { defineScheme, lines, type CatalogueEntry, type Closure } from "./entry.ts";
import { adams } from "./lele.ts";
import { explicitClosure, lagrangeFormula } from "./stencils.ts";

const family = "Combined and super compact";

/** Esfahanian et al., eq. 2: the three-point block form with its higher derivatives eliminated. */
export const scfdm6: CatalogueEntry = defineScheme({
  id: "scfdm6",
  name: "SCFDM6",
  family,
  interior: lines(
    "f'[-2] + 26 f'[-1] + 66 f'[0] + 26 f'[1] + f'[2] = 50 (f[1] - f[-1])/h + 5 (f[2] - f[-2])/h",
    "f''[-2] + 56 f''[-1] + 246 f''[0] + 56 f''[1] + f''[2] = 30 (f[-2] + 8 f[-1] - 18 f[0] + 8 f[1] + f[2])/h^2",
  ),
  closures: [adams, explicitClosure(3, 2, [1, 2])],
  sources: [papers.esfahanian],
  notes: ["The paper uses periodic lines only; the closures are those of the other central compact schemes."],
});

/** At the end node, the derivatives of the polynomial of this degree through the nearest nodes. */
function polynomialClosure(degree: number): Closure {
  const row = (derivative: number): string =>
    derivative > degree ? `f${"'".repeat(derivative)}[0] = 0` : lagrangeFormula(derivative, 0, degree);
  return {
    id: `explicit${degree}`,
    name: `Explicit order-${degree}`,
    rows: lines(...[1, 2, 3, 4].map((derivative) => `left 0: ${row(derivative)}`)),
  };
}

/** The three-point form of Zhou et al., eq. 16, with the coefficients of highest order. */
export const cscd: CatalogueEntry = defineScheme({
  id: "cscd",
  name: "CSCD",
  family,
  interior: lines(
    "f'[0] + 187/256 (f'[1] + f'[-1]) - 47h/256 (f''[1] - f''[-1]) + 3h^2/128 (f'''[1] + f'''[-1]) " +
      "- h^3/768 (f''''[1] - f''''[-1]) = 315/256 (f[1] - f[-1])/h",
    "f''[0] + 325/(128h) (f'[1] - f'[-1]) - 69/128 (f''[1] + f''[-1]) + 11h/192 (f'''[1] - f'''[-1]) " +
      "- h^2/384 (f''''[1] + f''''[-1]) = 5 (f[1] - 2 f[0] + f[-1])/h^2",
    "f'''[0] - 315/(32h^2) (f'[1] + f'[-1]) + 105/(32h) (f''[1] - f''[-1]) - 1/2 (f'''[1] + f'''[-1]) " +
      "+ h/32 (f''''[1] - f''''[-1]) = -315/32 (f[1] - f[-1])/h^3",
    "f''''[0] - 645/(8h^3) (f'[1] - f'[-1]) + 165/(8h^2) (f''[1] + f''[-1]) - 5/(2h) (f'''[1] - f'''[-1]) " +
      "+ 1/8 (f''''[1] + f''''[-1]) = -120 (f[1] - 2 f[0] + f[-1])/h^4",
  ),
  closures: [3, 2, 4].map(polynomialClosure),
  sources: [papers.zhou],
  notes: ["The paper lists neither coefficients nor a closure. These coefficients give the highest order."],
});

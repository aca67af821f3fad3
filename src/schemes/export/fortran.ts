/** A scheme as one Fortran module in free form, which needs no library. */
import type { Scheme } from "../scheme.ts";
import {
  conventionsOf,
  exampleOf,
  headingOf,
  operatorsOf,
  prefixOf,
  type Operator,
  type Row,
} from "./listing.ts";
import { indent, indexText, numberText, sumPieces, wrapFormula, wrapPieces, wrapWords } from "./text.ts";

function real(digits: string): string {
  return digits.includes("e") ? digits.replace("e", "d") : `${digits}d0`;
}

function lineCode(prefix: string): string {
  return `subroutine ${prefix}_free(line)
  type(${prefix}_line), intent(inout) :: line
  deallocate(line%x, line%band, line%pivot, line%u)
end subroutine ${prefix}_free

subroutine reserve(line, n, periodic, block, ghosts, reach)
  type(${prefix}_line), intent(out) :: line
  integer, intent(in) :: n, block, ghosts, reach
  logical, intent(in) :: periodic
  line%n = n
  line%periodic = periodic
  line%block = block
  line%ghosts = ghosts
  line%half = block*(merge(2, 1, periodic)*reach + 1) - 1
  ! band(d, i) is the entry d places right of the diagonal in row i, with room for row exchanges.
  allocate(line%band(-line%half:2*line%half, block*n), line%pivot(block*n))
  allocate(line%x(block*n), line%u(1 - ghosts:n + ghosts))
  line%band = 0
end subroutine reserve

! Copies f into line%u, with its periodic continuation beyond both ends.
subroutine pad(line, f)
  type(${prefix}_line), intent(inout) :: line
  real(dp), intent(in) :: f(line%n)
  line%u(1:line%n) = f
  line%u(1 - line%ghosts:0) = f(line%n - line%ghosts + 1:)
  line%u(line%n + 1:) = f(:line%ghosts)
end subroutine pad`;
}

function solverCode(prefix: string): string {
  return `! The place of unknown k of node j. A periodic line is numbered 1, n, 2, n-1, ..., which keeps
! neighbours close across its seam, so that its matrix is an ordinary band of twice the width.
integer function at(line, j, k)
  type(${prefix}_line), intent(in) :: line
  integer, intent(in) :: j, k
  at = j - 1
  if (line%periodic) then
    at = modulo(at, line%n)
    at = min(2*at, 2*(line%n - at) - 1)
  end if
  at = line%block*at + k
end function at

! Adds weight times unknown k of node j + offset to the left side of a row of node j.
subroutine add(line, j, row, offset, k, weight)
  type(${prefix}_line), intent(inout) :: line
  integer, intent(in) :: j, row, offset, k
  real(dp), intent(in) :: weight
  integer :: i, d
  i = at(line, j, row)
  d = at(line, j + offset, k) - i
  line%band(d, i) = line%band(d, i) + weight
end subroutine add

! Gaussian elimination with partial pivoting, which some closures cannot do without.
subroutine factor(a, pivot, half, rows, status)
  integer, intent(in) :: half, rows
  real(dp), intent(inout) :: a(-half:2*half, rows)
  integer, intent(out) :: pivot(rows), status
  real(dp) :: held(0:2*half)
  integer :: k, d, best
  status = 2
  do k = 1, rows
    best = 0
    do d = 1, min(half, rows - k)
      if (abs(a(-d, k + d)) > abs(a(-best, k + best))) best = d
    end do
    held = a(-best:2*half - best, k + best)
    if (abs(held(0)) < 1d-13) return
    pivot(k) = k + best
    a(-best:2*half - best, k + best) = a(0:, k)
    a(0:, k) = held
    do d = 1, min(half, rows - k)
      a(-d, k + d) = a(-d, k + d)/held(0)
      a(1 - d:2*half - d, k + d) = a(1 - d:2*half - d, k + d) - a(-d, k + d)*held(1:)
    end do
  end do
  status = 0
end subroutine factor

! Overwrites the right side x with the solution.
subroutine solve(a, pivot, half, rows, x)
  integer, intent(in) :: half, rows, pivot(rows)
  real(dp), intent(in) :: a(-half:2*half, rows)
  real(dp), intent(inout) :: x(rows)
  real(dp) :: held
  integer :: k, d
  do k = 1, rows
    held = x(pivot(k))
    x(pivot(k)) = x(k)
    x(k) = held
    do d = 1, min(half, rows - k)
      x(k + d) = x(k + d) - a(-d, k + d)*held
    end do
  end do
  do k = rows, 1, -1
    d = min(2*half, rows - k)
    x(k) = (x(k) - dot_product(a(1:d, k), x(k + 1:k + d)))/a(0, k)
  end do
end subroutine solve`;
}

/** A loop over the nodes that does `statements` for each of their rows. */
function loop({ nodes }: Operator, statements: (row: Row, index: number) => string[]): string[] {
  const branches = nodes.flatMap(({ end, distance, rows }, index) => {
    const body = rows.flatMap(statements);
    if (nodes.length === 1) return body;
    const node = end === "left" ? distance + 1 : indexText("line%n", -distance);
    const test = `${index ? "else " : ""}if (.not. line%periodic .and. j == ${node}) then`;
    return [end ? test : "else", ...indent(body, "  "), ...(end ? [] : ["end if"])];
  });
  return ["do j = 1, line%n", ...indent(branches, "  "), "end do"];
}

function subroutine(name: string, parameters: string, body: string[]): string[] {
  return [`subroutine ${name}(${parameters})`, ...indent(body, "  "), `end subroutine ${name}`];
}

function setupOf(operator: Operator, prefix: string): string[] {
  const { name, solved, fewest, ghosts, reach, explicit, about } = operator;
  const tooShort =
    fewest.bounded === null
      ? `.not. periodic .or. n < ${fewest.periodic}`
      : `n < merge(${fewest.periodic}, ${fewest.bounded}, periodic)`;
  const fill = ({ left }: Row, index: number): string[] =>
    left.map(
      (weight) =>
        `call add(line, j, ${index + 1}, ${weight.offset}, ${weight.unknown + 1}, ${numberText(weight, real)})`,
    );
  const outcomes =
    "The status is 0 on success, 1 for a line that does not suit the stencil, 2 for a singular matrix.";
  return [
    ...indent(
      wrapWords(`${about} Set it up once, apply it as often as needed, then free it. ${outcomes}`),
      "! ",
    ),
    ...subroutine(`${prefix}_${name}_setup`, "line, n, periodic, status", [
      `type(${prefix}_line), intent(out) :: line`,
      "integer, intent(in) :: n",
      "logical, intent(in) :: periodic",
      "integer, intent(out) :: status",
      ...(explicit ? [] : ["integer :: j"]),
      "status = 1",
      `if (${tooShort}) return`,
      `call reserve(line, n, periodic, ${solved.length}, ${ghosts}, ${reach})`,
      ...(explicit
        ? ["status = 0"]
        : [...loop(operator, fill), "call factor(line%band, line%pivot, line%half, size(line%x), status)"]),
    ]),
  ];
}

function applyOf(operator: Operator, prefix: string): string[] {
  const { name, results, explicit } = operator;
  const slot = (index: number): string => (explicit ? "line%x(j)" : `line%x(at(line, j, ${index + 1}))`);
  const rightSide = ({ right, formula }: Row, index: number): string[] => {
    const sum = sumPieces(
      right.map((weight) => [`line%u(${indexText("j", weight.offset)})`, weight]),
      "*",
      real,
    );
    const statement = wrapPieces([`${slot(index)} =`, ...sum]).join(" &\n  ");
    return [...indent(wrapFormula(formula), "! "), ...statement.split("\n")];
  };
  const names = results.map((result) => result.name);
  return subroutine(`${prefix}_${name}`, `line, h, f, ${names.join(", ")}`, [
    `type(${prefix}_line), intent(inout) :: line`,
    "real(dp), intent(in) :: h, f(line%n)",
    `real(dp), intent(out) :: ${names.map((result) => `${result}(line%n)`).join(", ")}`,
    "integer :: j",
    "call pad(line, f)",
    ...loop(operator, rightSide),
    ...(explicit ? [] : ["call solve(line%band, line%pivot, line%half, size(line%x), line%x)"]),
    "do j = 1, line%n",
    ...results.map(
      (one) => `  ${one.name}(j) = ${slot(one.unknown)}/h${one.order === 1 ? "" : `**${one.order}`}`,
    ),
    "end do",
  ]);
}

function exampleCode(operator: Operator, prefix: string): string {
  const { nodes, phase } = exampleOf(operator);
  const names = operator.results.map(({ name }) => name);
  return `program example
  use ${prefix}_scheme
  implicit none
  integer, parameter :: n = ${nodes}
  double precision :: pi, h, x(n), ${names.map((name) => `${name}(n)`).join(", ")}
  type(${prefix}_line) :: line
  integer :: j, status
  pi = acos(-1d0)
  h = 2*pi/n
  x = (/ (j*h, j = 0, n - 1) /)
  call ${prefix}_${operator.name}_setup(line, n, .true., status)
  if (status /= 0) stop 1
  call ${prefix}_${operator.name}(line, h, sin(x), ${names.join(", ")})
  call ${prefix}_free(line)
  print *, "largest error:", maxval(abs(${names[0]} - sin(x${phase})))
end program example`;
}

export function fortranOf(scheme: Scheme): string {
  const operators = operatorsOf(scheme);
  const prefix = prefixOf(scheme);
  const heading = headingOf(scheme, [...conventionsOf(scheme, operators), "An example:"]);
  const procedures = [
    ...operators.flatMap((operator) => [setupOf, applyOf].map((part) => part(operator, prefix).join("\n"))),
    lineCode(prefix),
    ...(operators.every(({ explicit }) => explicit) ? [] : [solverCode(prefix)]),
  ];
  return `${indent([...heading, "", ...indent(exampleCode(operators[0], prefix).split("\n"), "  ")], "! ").join("\n")}

module ${prefix}_scheme
  implicit none
  private
  public :: ${prefix}_line, ${prefix}_free
${operators.map(({ name }) => `  public :: ${prefix}_${name}_setup, ${prefix}_${name}`).join("\n")}

  integer, parameter :: dp = kind(1d0)

  ! One operator, set up for one length of line. Its work arrays serve one thread at a time.
  type ${prefix}_line
    integer :: n, block, ghosts, half ! block unknowns to a node; half diagonals to each side
    logical :: periodic
    real(dp), pointer :: u(:), x(:), band(:, :)
    integer, pointer :: pivot(:)
  end type ${prefix}_line

contains

${indent(procedures.join("\n\n").split("\n"), "  ").join("\n")}

end module ${prefix}_scheme
`;
}

import { expect, test } from "vitest";
import { dataTables, valuesTable } from "./csv.ts";

const array = (...values: number[]): Float64Array => Float64Array.from(values);

test("numbers keep their sign and every digit, finite or not", () => {
  const u = array(-1 / 3, NaN, -Infinity);
  expect(dataTables({ x: array(0, 1, 2), u })).toEqual(["x,u\n0,-0.3333333333333333\n1,NaN\n2,-Infinity\n"]);
});

test("a field gets its coordinates, x varying fastest, and other lengths get their own table", () => {
  const data = { x: array(0, 1), y: array(5, 6), u: array(1, 2, 3, 4), t: array(7, 8, 9) };
  expect(dataTables(data)).toEqual(["x,y,u\n0,5,1\n1,5,2\n0,6,3\n1,6,4\n", "t\n7\n8\n9\n"]);
});

test("text cannot become a spreadsheet's formula", () => {
  const values = { re: [-1, null], "@a": { b: "+1\n2" } };
  expect(
    valuesTable([{ kind: "=1+1", status: "error", message: " -2", values }]).split(`1,"'=1+1",`),
  ).toEqual([
    "cell,kind,name,value\n",
    "status,error\n",
    `message,"' -2"\n`,
    "re[0],-1\n",
    "re[1],\n",
    `"'@a.b","'+1\n2"\n`,
  ]);
});

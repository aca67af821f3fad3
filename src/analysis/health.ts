import type { Finding } from "../schemes/language/finding.ts";
import type { Scheme } from "../schemes/scheme.ts";

export function healthOf(scheme: Scheme, source?: string): Finding[] {
  return scheme.id === source ? [] : [];
}

import type { Account } from "./account.ts";
import { ellipticAccounts } from "./elliptic.ts";
import { flowAccounts } from "./flows.ts";
import { schemeAccounts } from "./schemes.ts";
import { shockAccounts } from "./shocks.ts";

export type { Account };

export const accountsByTheme: Readonly<Record<string, readonly Account[]>> = {
  "Schemes and their analysis": schemeAccounts,
  "Elliptic problems": ellipticAccounts,
  "Viscous flows and open boundaries": flowAccounts,
  "Shocks and interfaces": shockAccounts,
};

export const accounts: readonly Account[] = Object.values(accountsByTheme).flat();

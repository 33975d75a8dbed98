import type { Decimal, IsoDate } from "./formats";

export interface LedgerRecord {
  id: number;
  date: IsoDate;
  title: string;
  amount: Decimal;
}

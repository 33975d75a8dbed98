import { createContext, useContext, useMemo } from "react";

/** The values of `react_context` in ApplicationController. */
export interface Locale {
  currency?: string;
  locale?: string;
}

/** Rails sends a decimal as a string, so that no digit is lost. */
export type Decimal = string;

/** As in "2026-03-31". */
export type IsoDate = string;

export const LocaleContext = createContext<Locale>({});

export function useFormats() {
  const { currency = "USD", locale = "en" } = useContext(LocaleContext);

  return useMemo(() => {
    const money = (options: Intl.NumberFormatOptions) => {
      const { format } = new Intl.NumberFormat(locale, { style: "currency", currency, ...options });
      return (amount: Decimal | number) => format(Number(amount));
    };
    // A fixed zone gives the server and the browser the same text.
    const date = (options: Intl.DateTimeFormatOptions) => {
      const { format } = new Intl.DateTimeFormat(locale, { timeZone: "UTC", ...options });
      return (day: IsoDate) => format(new Date(day));
    };

    return {
      money: money({}),
      signedMoney: money({ signDisplay: "exceptZero" }),
      shortMoney: money({ notation: "compact" }),
      day: date({ dateStyle: "medium" }),
      month: date({ month: "long", year: "numeric" }),
    };
  }, [currency, locale]);
}

export type Formats = ReturnType<typeof useFormats>;

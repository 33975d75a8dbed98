import { useId } from "react";
import { type Decimal, type IsoDate, useFormats } from "@/formats";
import styles from "./BalanceChart.module.css";

interface Point {
  date: IsoDate;
  balance: Decimal;
}

/** Round amounts, from the top of the chart down, that take in zero and every balance. */
function gridlinesFor(balances: number[]): number[] {
  const [low, high] = [Math.min(0, ...balances), Math.max(1, ...balances)];
  const power = 10 ** Math.floor(Math.log10((high - low) / 4));
  const step = power * ([1, 2, 5].find((factor) => factor * power * 4 >= high - low) ?? 10);
  const top = Math.ceil(high / step);
  return Array.from({ length: top - Math.floor(low / step) + 1 }, (_, index) => (top - index) * step);
}

export default function BalanceChart({ points }: { points: Point[] }) {
  const { day, money, shortMoney } = useFormats();
  const fade = useId();
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || first === last) return <p className="empty">The chart needs records on two days.</p>;

  const gridlines = gridlinesFor(points.map(({ balance }) => Number(balance)));
  const [bottom, top] = [Math.min(...gridlines), Math.max(...gridlines)];
  const [start, end] = [Date.parse(first.date), Date.parse(last.date)];
  const x = (date: IsoDate) => (100 * (Date.parse(date) - start)) / (end - start);
  const y = (amount: Decimal | number) => (100 * (top - Number(amount))) / (top - bottom);
  const line = points.map(({ date, balance }) => `${x(date)},${y(balance)}`).join(" ");

  return (
    <figure className={styles.chart}>
      <svg role="img" aria-label={`The balance went from ${money(first.balance)} to ${money(last.balance)}`}>
        {gridlines.map((amount) => (
          <g key={amount}>
            <line x2="100%" y1={`${y(amount)}%`} y2={`${y(amount)}%`} />
            <text x="-10" y={`${y(amount)}%`}>
              {shortMoney(amount)}
            </text>
          </g>
        ))}
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <linearGradient id={fade} x2="0" y2="1">
            <stop stopColor="currentColor" stopOpacity="0.22" />
            <stop stopColor="currentColor" stopOpacity="0.02" offset="1" />
          </linearGradient>
          <polygon points={`0,${y(0)} ${line} 100,${y(0)}`} fill={`url(#${fade})`} />
          <polyline points={line} />
        </svg>
        {points.map(({ date, balance }) => (
          <circle key={date} cx={`${x(date)}%`} cy={`${y(balance)}%`} r="4">
            <title>{`${day(date)}: ${money(balance)}`}</title>
          </circle>
        ))}
      </svg>
      <figcaption>
        <span>{day(first.date)}</span>
        <span>{day(last.date)}</span>
      </figcaption>
    </figure>
  );
}

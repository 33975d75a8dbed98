import type { Part } from "./downloads";

export const KILOBYTE = 1024;

export const kilobytes = (bytes: number): string => `${(bytes / KILOBYTE).toFixed(1)} KB`;

export const listParts = (parts: Part[]): string =>
  parts.map(({ name, bytes }) => `${name} (${kilobytes(bytes)})`).join(", ");

import { type Type, TypeFlags } from "typescript/sync";
import { ANYTHING, beyondJson, NOTHING, type Schema } from "./schema";

const BY_FLAG: [number, Schema][] = [
  [TypeFlags.Any | TypeFlags.Unknown, ANYTHING],
  [TypeFlags.StringLike, { type: "string" }],
  [TypeFlags.NumberLike, { type: "number" }],
  [TypeFlags.BooleanLike, { type: "boolean" }],
  [TypeFlags.Null, { type: "null" }],
  [TypeFlags.Undefined | TypeFlags.Void | TypeFlags.Never, NOTHING],
  [TypeFlags.BigIntLike, beyondJson("a bigint")],
  [TypeFlags.ESSymbolLike, beyondJson("a symbol")],
  [TypeFlags.NonPrimitive, { type: ["object", "array"], additionalProperties: ANYTHING }],
];

/** The schema of a type that holds no others. */
export function primitiveSchema(type: Type): Schema | undefined {
  if (type.isLiteralType() && typeof type.value !== "bigint") return { enum: [type.value] };
  return BY_FLAG.find(([flags]) => type.flags & flags)?.[1];
}

/** `enum Access { Read = 1, Write = 2, Delete = 4 }` also stands for the sums of its members. */
export function isBitFlags(members: readonly Type[]): boolean {
  const values = members.flatMap((type) =>
    type.flags & TypeFlags.EnumLiteral && type.isNumberLiteralType() ? [type.value] : [],
  );
  const counting = values.every((value) => value <= 0 || value === 1 || values.includes(value - 1));
  return !counting && [1, 2, 4].every((bit) => values.includes(bit));
}

/** One schema for "any of these", with its literals gathered. */
export function unionSchema(members: Schema[]): Schema {
  if (members.includes(ANYTHING)) return ANYTHING;

  let literals = members.flatMap((member) => member.enum ?? []);
  const others = [...new Set(members)].filter((member) => !member.enum && member !== NOTHING);
  if (literals.includes(true) && literals.includes(false)) {
    literals = literals.filter((literal) => typeof literal !== "boolean");
    others.unshift({ type: "boolean" });
  }
  const anyOf = literals.length ? [{ enum: literals }, ...others] : others;
  return anyOf.length > 1 ? { anyOf } : (anyOf[0] ?? NOTHING);
}

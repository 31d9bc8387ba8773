import {
  Comment,
  ReflectionKind,
  type DeclarationReflection,
  type SignatureReflection,
  type SomeType,
  type TypeParameterReflection,
} from "typedoc";
import { isShown } from "./project.ts";

/** What the reference says of one name. */
export interface Description {
  name: string;
  isFunction: boolean;
  signatures: string[];
  text: string;
  examples: string[];
  members: Description[];
}

export function describe(reflection: DeclarationReflection): Description {
  const { name, signatures = [], getSignature, type } = reflection;
  const inner = type?.type === "reflection" ? type.declaration : undefined;
  const comments = [reflection, getSignature, ...signatures, ...(inner?.signatures ?? [])].flatMap(
    (each) => each?.comment ?? [],
  );
  const examples = comments.flatMap((comment) => comment.getTags("@example"));
  const isTopLevel = reflection.parent?.kindOf(ReflectionKind.Module) ?? false;
  const members = isTopLevel ? (reflection.children ?? inner?.children ?? []) : [];
  return {
    name,
    isFunction: reflection.kindOf(ReflectionKind.Function),
    signatures: signaturesOf(reflection),
    text: comments.map(({ summary }) => Comment.combineDisplayParts(summary)).find(Boolean) ?? "",
    examples: [
      ...new Set(
        examples.map(({ content }) => Comment.combineDisplayParts(content).replace(/^```.*\n|\n```$/g, "")),
      ),
    ],
    members: members
      .filter(
        (member) =>
          isShown(member) && !member.flags.isInherited && (member.signatures?.every(isShown) ?? true),
      )
      .sort(inSourceOrder)
      .map(describe),
  };
}

export function fileOf({ sources }: DeclarationReflection): string {
  return sources?.[0]?.fullFileName ?? "";
}

function inSourceOrder(a: DeclarationReflection, b: DeclarationReflection): number {
  return (a.sources?.[0]?.line ?? 0) - (b.sources?.[0]?.line ?? 0);
}

function signaturesOf(reflection: DeclarationReflection): string[] {
  const { name, signatures, getSignature, type, flags, extendedTypes } = reflection;
  const generic = name + generics(reflection.typeParameters);
  if (reflection.kindOf(ReflectionKind.Function))
    return (signatures ?? []).map((each) => `function ${name}${call(each)}`);
  if (signatures) return signatures.map((each) => name + call(each));
  if (reflection.kindOf(ReflectionKind.TypeAlias) && type) return [`type ${generic} = ${written(type)}`];
  if (reflection.kindOf(ReflectionKind.Variable))
    return [
      `const ${name}: ${type?.type === "literal" ? typeof type.value : type?.type === "reflection" && type.declaration.children ? "object" : written(type)}`,
    ];
  if (reflection.kindOf([ReflectionKind.Property, ReflectionKind.Accessor]))
    return [`${name}${flags.isOptional ? "?" : ""}: ${written(type ?? getSignature?.type)}`];
  const keyword = reflection.kindOf(ReflectionKind.Class) ? "class" : "interface";
  return [`${keyword} ${generic}${extendedTypes ? ` extends ${extendedTypes.map(written).join(", ")}` : ""}`];
}

function call({ typeParameters, parameters = [], type }: SignatureReflection): string {
  const list = parameters
    // A parameter of type never[] is there only to catch a mistake.
    .filter((each) => written(each.type) !== "never[]")
    .map(({ name, flags, defaultValue, type }) => {
      const mark = flags.isOptional || defaultValue !== undefined ? "?" : "";
      return `${flags.isRest ? "..." : ""}${name === "__namedParameters" ? "options" : name}${mark}: ${written(type)}`;
    });
  return `${generics(typeParameters)}(${list.join(", ")}): ${written(type)}`;
}

function generics(parameters: TypeParameterReflection[] = []): string {
  const list = parameters.map(({ name, type }) => (type ? `${name} extends ${written(type)}` : name));
  return list.length > 0 ? `<${list.join(", ")}>` : "";
}

function written(type: SomeType | undefined): string {
  return type?.toString().replaceAll("<ArrayBufferLike>", "") ?? "unknown";
}

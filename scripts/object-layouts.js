// A transform for the AssemblyScript compiler, which notes where the public fields of the objects that exported
// functions return lie in memory. From that, src/backend/objects.ts lets the wrapper read them by name.
import { CommonFlags, ElementKind, SourceKind } from "assemblyscript";
import { Transform } from "assemblyscript/transform";

/** The wrapper keeps these as plain addresses. */
const ARRAYS = new Set(["Bytes", "Ints", "Floats"]);

/** Fills in `layouts`, which is a `Layouts` of src/backend/kernel.ts. */
export function objectLayouts({ classes, returns }) {
  /** Notes the fields of a type that is an object, and returns its name. */
  function describe(type) {
    const owner = type.getClass();
    if (!owner || ARRAYS.has(owner.name)) return undefined;
    if (owner.name in classes) return owner.name;
    const fields = (classes[owner.name] = {});
    for (const [name, member] of owner.members) {
      if (member.kind !== ElementKind.PropertyPrototype || !member.isField || member.is(CommonFlags.Private)) continue;
      const { type, memoryOffset } = member.instance;
      if (type.byteSize < 4) throw new Error(`${owner.name}.${name} must be private, or an int in place of a boolean`);
      const kind = type.isFloatValue ? "float" : describe(type);
      fields[name] = kind ? [memoryOffset, kind] : [memoryOffset];
    }
    return owner.name;
  }

  return class extends Transform {
    afterCompile(module) {
      // Every part of the kernel shares one memory, so one part's data would overwrite another's.
      if (module.emitText().includes("(data "))
        throw new Error("the kernel must hold no strings and no constant arrays");
      for (const file of this.program.filesByName.values()) {
        if (file.source.sourceKind !== SourceKind.UserEntry) continue;
        for (const [name, { kind, instances }] of file.exports) {
          const result = kind === ElementKind.FunctionPrototype && describe(instances.get("").signature.returnType);
          if (result) returns[name] = result;
        }
      }
    }
  };
}

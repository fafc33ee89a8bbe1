// Every command takes the same reading options. Only the help of `inspect` describes them, and the others name them.
import { type Command, Help, type Option } from "commander";

export const READING_GROUP = "Reading the file:";

export function formatHelp(command: Command, helper: Help): string {
  const options = helper.visibleOptions(command);
  const isOnlyNamed = (option: Option): boolean =>
    option.helpGroupHeading === READING_GROUP && command.name() !== "inspect";
  const described = Object.assign(Object.create(helper), {
    visibleOptions: () => options.filter((option) => !isOnlyNamed(option)),
  });
  const help = Help.prototype.formatHelp.call(described, command, described);
  const flags = options.filter(isOnlyNamed).map(({ long }) => long);
  if (flags.length === 0) return help;
  const lines = helper.boxWrap(flags.join(", "), (helper.helpWidth ?? 80) - 2).replace(/^/gm, "  ");
  return `${help}\nReading the file ("edgecut help inspect" describes these):\n${lines}\n`;
}

const isPast = (notes: readonly string[] | undefined): boolean =>
  !notes?.some((note) => /^(in the future|not in the past)$/.test(note));

const ISO_LAYOUTS: ReadonlyMap<string, string> = new Map([
  ["date-time", "yyyy-MM-dd'T'HH:mm:ssX"],
  ["date-time-local", "yyyy-MM-dd'T'HH:mm:ss"],
  ["date", "yyyy-MM-dd"],
  ["time", "HH:mm:ssX"],
  ["time-local", "HH:mm:ss"],
  ["year-month", "yyyy-MM"],
  ["month-day", "--MM-dd"],
]);

/** One Friday morning in a Java date pattern or an ISO format. Undefined when the value is no time. */
export function dateExample(
  layout: string | undefined,
  format: string | undefined,
  notes: readonly string[] | undefined,
  index = 0,
): string | undefined {
  const pattern = layout ?? ISO_LAYOUTS.get(format ?? "");
  // 14 March is a Friday in both years.
  const year = isPast(notes) ? "2025" : "2098";
  return pattern?.replace(/'([^']*)'|([A-Za-z])\2*|[[\]]/g, (run, quoted?: string, letter?: string) => {
    if (quoted !== undefined) return quoted || "'";
    const number = (value: number): string => String(value).padStart(run.length, "0");
    switch (letter) {
      case "y":
      case "Y":
      case "u":
        return run.length === 2 ? year.slice(2) : year;
      case "M":
      case "L":
        return run.length > 3 ? "March" : run.length === 3 ? "Mar" : number(3);
      case "d":
        return number(14 + (index % 14));
      case "E":
        return run.length > 3 ? "Friday" : "Fri";
      case "H":
      case "h":
      case "K":
      case "k":
        return number(9);
      case "m":
        return number(30);
      case "a":
        return "AM";
      case "X":
        return "Z";
      case "x":
        return run.length === 1 ? "+00" : run.length === 2 ? "+0000" : "+00:00";
      case "Z":
        return run.length === 5 ? "Z" : "+0000";
      case "z":
      case "V":
        return "UTC";
      default:
        return letter ? number(0) : "";
    }
  });
}

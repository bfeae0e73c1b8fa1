export function uniqueIds(taken: readonly string[]): (name: string) => string {
  const used = new Set(taken);
  return (name) => {
    const base =
      name
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join("-") ?? "part";
    let id = base;
    for (let count = 2; used.has(id); count++) id = `${base}-${count}`;
    used.add(id);
    return id;
  };
}

/** An object of a JSON or YAML document. Keys whose value is undefined are not written. */
export type Data = Readonly<Record<string, unknown>>;

export function asJson(data: unknown): string {
  return `${JSON.stringify(data, undefined, 2)}\n`;
}

export async function asYaml(data: unknown): Promise<string> {
  const { stringify } = await import("yaml");
  // Many consumers read YAML 1.1, where a bare `no` or `2024-01-01` is not a string.
  return stringify(data, { aliasDuplicateObjects: false, lineWidth: 0, compat: "yaml-1.1" });
}

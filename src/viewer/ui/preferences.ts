// Storage throws where the browser forbids it. A preference then lasts as long as the page.
type Preference = "theme" | "snippet";

export function recall(name: Preference): string | undefined {
  try {
    return localStorage.getItem(`restdrop.${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

export function remember(name: Preference, value: string): void {
  try {
    localStorage.setItem(`restdrop.${name}`, value);
  } catch {
    return;
  }
}

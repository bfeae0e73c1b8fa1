import { create } from "zustand";
import type { Origin, Progress } from "../../model";
import type { Docs, Project, ProjectRecord } from "../../storage";
import type { Choice } from "../files/choice";

export type Place =
  { readonly kind: "home" } | { readonly kind: "paste" } | { readonly kind: "project"; readonly id: string };

export interface OpenProject {
  readonly project: Project;
  readonly docs: Docs;
}

export interface Job {
  readonly title: string;
  readonly progress?: Progress;
  /** Absent once it is too late. */
  readonly cancel?: () => void;
}

export interface Notice {
  /** A notice replaces an earlier one on the same topic. */
  readonly topic: "work" | "saving" | "storage" | "earlier" | "interrupted" | "export";
  readonly tone: "info" | "warning" | "error";
  readonly title: string;
  readonly text?: string;
  readonly details?: readonly string[];
  readonly actions?: readonly { readonly label: string; run(): void }[];
}

export type OpenDialog =
  | { readonly kind: "rename" | "delete"; readonly record: ProjectRecord }
  | { readonly kind: "drop"; readonly choice: Choice }
  | { readonly kind: "earlier"; readonly earlier: ProjectRecord }
  | { readonly kind: "versions" | "export" };

export type Panel = { readonly kind: "source"; readonly origin: Origin } | { readonly kind: "settings" };

/** Ids of versions. Without `to`, the current docs are meant. */
export interface Comparison {
  readonly from: string;
  readonly to?: string;
}

export interface AppState {
  readonly place: Place;
  readonly stored: readonly ProjectRecord[];
  /** Projects whose latest state only this tab has, by id. */
  readonly unsaved: ReadonlyMap<string, Project>;
  readonly open?: OpenProject;
  readonly job?: Job;
  readonly notices: readonly Notice[];
  readonly dialog?: OpenDialog;
  readonly panel?: Panel;
  readonly comparison?: Comparison;
  readonly isFollowing: boolean;
  /** Analyses that edits have asked for, and that have not ended. */
  readonly pendingEdits: number;
}

export const useApp = create<AppState>(() => ({
  place: { kind: "home" },
  stored: [],
  unsaved: new Map(),
  notices: [],
  isFollowing: false,
  pendingEdits: 0,
}));

/** Newest first. */
export function knownProjects({ stored, unsaved }: Pick<AppState, "stored" | "unsaved">): readonly ProjectRecord[] {
  const records = [
    ...stored.filter(({ id }) => !unsaved.has(id)),
    ...[...unsaved.values()].map(({ record }) => record),
  ];
  return records.sort((a, b) => b.current.savedAt - a.current.savedAt);
}

export function dismiss(topic: Notice["topic"]): void {
  useApp.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.topic !== topic) }));
}

export function notify(notice: Notice): void {
  useApp.setState(({ notices }) => ({ notices: [...notices.filter(({ topic }) => topic !== notice.topic), notice] }));
}

export function notifyFailure(title: string, error: unknown, topic: Notice["topic"] = "work"): void {
  notify({ topic, tone: "error", title, text: error instanceof Error ? error.message : String(error) });
}

export function showDialog(dialog: OpenDialog): void {
  useApp.setState({ dialog });
}

export function closeDialog(): void {
  useApp.setState({ dialog: undefined });
}

export function showPanel(panel: Panel | undefined): void {
  useApp.setState({ panel });
}

import type { ReactNode } from "react";
import { useShallow } from "zustand/shallow";
import { counted } from "../../model";
import type { ProjectRecord } from "../../storage";
import { Icon, Menu } from "../../viewer/ui";
import { PlaceLink } from "../shell/PlaceLink";
import { knownProjects, useApp } from "../state/store";
import { whenSaved } from "../words";
import { ManageItems } from "./ProjectDialogs";

export function ProjectList(): ReactNode {
  const records = useApp(useShallow(knownProjects));
  if (records.length === 0) return null;
  return (
    <section className="home-projects" aria-labelledby="projects-heading">
      <h2 id="projects-heading">Your projects</h2>
      <ul>
        {records.map((record) => (
          <ProjectRow key={record.id} record={record} />
        ))}
      </ul>
    </section>
  );
}

function ProjectRow({ record }: { readonly record: ProjectRecord }): ReactNode {
  const { id, name, current, versions } = record;
  const isUnsaved = useApp((state) => state.unsaved.has(id));
  const facts = [
    counted(current.endpointCount, "endpoint"),
    ...(versions.length > 0 ? [counted(versions.length, "saved version")] : []),
    whenSaved(current.savedAt),
  ];
  return (
    <li>
      <PlaceLink to={{ kind: "project", id }}>
        <strong>{name}</strong>
        <span className="muted">{facts.join(" · ")}</span>
      </PlaceLink>
      {isUnsaved && (
        <span className="badge" data-tone="warning">
          Not saved
        </span>
      )}
      <Menu label={<Icon name="more" />} name={`Actions for ${name}`} className="button quiet square">
        <ManageItems record={record} />
      </Menu>
    </li>
  );
}

import type { ReactNode } from "react";
import { useTheme } from "../viewer/ui";
import "./app.css";
import { Home } from "./home/Home";
import { DeleteDialog, RenameDialog } from "./home/ProjectDialogs";
import { PasteScreen, ProjectScreen } from "./screens";
import { DropTarget } from "./shell/DropTarget";
import { Notices } from "./shell/Notices";
import { Working } from "./shell/Working";
import { useApp } from "./state/store";

export function App(): ReactNode {
  useTheme();
  const dialog = useApp((state) => state.dialog);
  return (
    <>
      <Screen />
      {dialog?.kind === "rename" && <RenameDialog record={dialog.record} />}
      {dialog?.kind === "delete" && <DeleteDialog record={dialog.record} />}
      <DropTarget />
      <Working />
      <Notices />
    </>
  );
}

function Screen(): ReactNode {
  const kind = useApp((state) => state.place.kind);
  const open = useApp((state) => state.open);
  if (kind === "home") return <Home />;
  if (kind === "paste") return <PasteScreen />;
  return open && <ProjectScreen key={open.project.record.id} {...open} />;
}

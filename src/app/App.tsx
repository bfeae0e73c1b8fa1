import { useDeferredValue, type ReactNode } from "react";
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
  const place = useApp((state) => state.place);
  // Deferred, so that React draws a big project in slices and not in one long task.
  const open = useDeferredValue(useApp((state) => state.open));
  if (place.kind === "home") return <Home />;
  if (place.kind === "paste") return <PasteScreen />;
  return open?.project.record.id === place.id && <ProjectScreen key={place.id} {...open} />;
}

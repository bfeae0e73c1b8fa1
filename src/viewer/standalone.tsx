// The entry point of the HTML export: the viewer, and the data that the file carries.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import type { ApiModel, ChangeReport, QualityReport } from "../model";
import { Viewer } from "./index";

function carried<Data>(name: string): Data | undefined {
  const text = document.getElementById(`restdrop-${name}`)?.textContent;
  return text ? (JSON.parse(text) as Data) : undefined;
}

const model = carried<ApiModel>("model");
const container = document.getElementById("root");
if (model && container) {
  const root = createRoot(container);
  const quality = carried<QualityReport>("quality");
  const changes = carried<ChangeReport>("changes");
  flushSync(() => root.render(<Viewer model={model} quality={quality} changes={changes} />));
}

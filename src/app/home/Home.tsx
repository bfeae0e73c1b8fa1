import { useEffect, type ReactNode } from "react";
import { Icon, ThemeToggle, type IconName } from "../../viewer/ui";

import { FileInput } from "../shell/FileInput";
import { HomeLink } from "../shell/PlaceLink";
import { startAnalysis } from "../state/analysis-client";
import { importAsNew } from "../state/importing";
import { goTo } from "../state/projects";
import { openSample } from "../state/sample";
import "./home.css";
import { ProjectList } from "./ProjectList";

const PROMISES: readonly { icon: IconName; title: string; text: string }[] = [
  {
    icon: "lock",
    title: "Your sources never leave the browser",
    text: "They are read on this device. There is no server to send them to, and it works offline.",
  },
  {
    icon: "code",
    title: "Reads the code as it is",
    text: "Spring and JAX-RS, Jackson, Lombok, validation and Javadoc. It does not have to compile.",
  },
  {
    icon: "download",
    title: "Gives you one file to share",
    text: "A searchable HTML page, or OpenAPI, Postman, Markdown, Word and more.",
  },
];

export function Home(): ReactNode {
  useEffect(() => {
    document.title = "Restdrop";
    startAnalysis();
  }, []);
  return (
    <div className="home">
      <header className="app-header">
        <HomeLink>Restdrop</HomeLink>
        <ThemeToggle />
      </header>
      <main>
        <div className="home-intro">
          <h1>
            Drop a Java project. <span>Get its API documentation.</span>
          </h1>
          <p>No build, no plugin and no annotations to add.</p>
        </div>
        <Start />
        <ProjectList />
        <ul className="home-promises">
          {PROMISES.map(({ icon, title, text }) => (
            <li key={title}>
              <Icon name={icon} size={18} />
              <strong>{title}</strong>
              <p>{text}</p>
            </li>
          ))}
        </ul>
      </main>
    </div>
  );
}

function Start(): ReactNode {
  return (
    <section className="home-start" aria-label="Start">
      <div className="home-drop">
        <span className="home-drop-icon">
          <Icon name="upload" size={24} />
        </span>
        <h2>Drop it anywhere on this page</h2>
        <p className="muted">A folder, a zip, a sources jar or .java files</p>
        <div className="app-row">
          <label className="button primary large">
            <Icon name="file" />
            Add files
            <FileInput takes="files" onChoose={importAsNew} />
          </label>
          <label className="button large">
            <Icon name="folder" />
            Add folder
            <FileInput takes="folder" onChoose={importAsNew} />
          </label>
          <button type="button" className="button large" onClick={() => goTo({ kind: "paste" })}>
            <Icon name="code" />
            Paste code
          </button>
        </div>
      </div>
      <p className="home-sample">
        Nothing at hand?
        <button type="button" onClick={openSample}>
          Open the sample project <Icon name="arrow-right" />
        </button>
      </p>
    </section>
  );
}

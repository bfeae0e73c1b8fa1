import { useEffect, useLayoutEffect, useMemo, useState, type ReactNode } from "react";
import { Header } from "./layout/Header";
import { Main } from "./layout/Main";
import { Navigation } from "./layout/Navigation";
import { PrintedDocument, useIsPrinting } from "./pages/PrintedDocument";
import { CopyNotice } from "./parts/copy";
import { WhyDialog } from "./parts/origins";
import type { ViewerProps } from "./props";
import { chaptersOf, isInScope } from "./state/chapters";
import { placeOf } from "./state/place";
import { AuthorContext, createSite, SiteContext, useSite, useViewer } from "./state/site";
import { createViewerStore } from "./state/store";
import { TryDialog } from "./try/TryDialog";
import { useTheme } from "./ui";
import "./styles/viewer.css";

export function Viewer({ model, quality, changes, author, embedded: isEmbedded = false }: ViewerProps): ReactNode {
  const [store] = useState(() => createViewerStore(!isEmbedded));
  const site = useMemo(
    () => createSite({ model, quality, changes, store, isEmbedded }),
    [model, quality, changes, store, isEmbedded],
  );
  useTheme();
  useAccent(model.info.accent);
  useEffect(() => {
    if (isEmbedded) return undefined;
    const follow = (): void => store.getState().go(placeOf(location.hash));
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, [store, isEmbedded]);
  return (
    <SiteContext value={site}>
      <AuthorContext value={author}>
        <Frame />
      </AuthorContext>
    </SiteContext>
  );
}

function Frame(): ReactNode {
  const { model, words, operations, isEmbedded } = useSite();
  const isPrinting = useIsPrinting() && !isEmbedded;
  // A link or a search result may lead outside the chosen service, and then the whole project shows.
  const scope = useViewer(({ scope, place: [page, id = ""] }) => {
    const target =
      page === "endpoints"
        ? operations.get(id)
        : page === "groups"
          ? model.operations.find((one) => one.groupId === id && isInScope(one, scope))
          : undefined;
    const isOutside = target ? !isInScope(target, scope) : page === "groups";
    return isOutside ? undefined : scope;
  });
  const chapters = useMemo(() => chaptersOf(model, scope, words.calledApis), [model, scope, words]);
  return (
    <div className={isEmbedded ? "viewer embedded" : "viewer"} lang={model.info.language === "zh" ? "zh-Hans" : "en"}>
      <Header />
      {isPrinting ? (
        <PrintedDocument chapters={chapters} />
      ) : (
        <div className="viewer-body">
          <Navigation chapters={chapters} scope={scope} />
          <Main chapters={chapters} />
        </div>
      )}
      <TryDialog />
      <WhyDialog />
      <CopyNotice />
    </div>
  );
}

function useAccent(accent: string | undefined): void {
  useLayoutEffect(() => {
    const { style } = document.documentElement;
    if (accent && CSS.supports("color", accent)) style.setProperty("--brand", accent);
    return () => void style.removeProperty("--brand");
  }, [accent]);
}
